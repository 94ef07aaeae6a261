// The interval (0, 3) of two materials, the second drawn backwards.
Point(1) = {0, 0, 0, 0.5}; Point(2) = {1, 0, 0, 0.5}; Point(3) = {3, 0, 0, 0.5};
Line(1) = {1, 2}; Line(2) = {3, 2};
Physical Curve("copper", 1) = {1}; Physical Curve("iron", 2) = {2};
Physical Point("left", 1) = {1}; Physical Point("right", 2) = {3}; Physical Point("joint", 3) = {2};
