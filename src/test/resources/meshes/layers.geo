// The plate, with its left half in a further group.
Include "plate.geo";
Physical Surface("coated", 9) = {1};
