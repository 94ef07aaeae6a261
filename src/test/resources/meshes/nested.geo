// The plate, with both halves in a further group.
Include "plate.geo";
Physical Surface("all", 9) = {1, 2};
