// A 2 x 1 plate of two materials, with a round hole in the left half.
h = 0.45;
Point(1) = {0, 0, 0, h}; Point(2) = {1, 0, 0, h}; Point(3) = {2, 0, 0, h};
Point(4) = {2, 1, 0, h}; Point(5) = {1, 1, 0, h}; Point(6) = {0, 1, 0, h};
Point(7) = {0.5, 0.5, 0, h}; Point(8) = {0.7, 0.5, 0, h}; Point(9) = {0.3, 0.5, 0, h};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 5};
Line(5) = {5, 6}; Line(6) = {6, 1}; Line(7) = {2, 5};
Circle(8) = {8, 7, 9}; Circle(9) = {9, 7, 8};
Curve Loop(1) = {1, 7, 5, 6}; Curve Loop(2) = {8, 9}; Plane Surface(1) = {1, 2};
// Clockwise.
Curve Loop(3) = {7, -4, -3, -2}; Plane Surface(2) = {3};

Physical Surface("steel", 1) = {1};
Physical Surface("Träger 2", 2) = {-2};
Physical Curve("left", 1) = {6};
Physical Curve("outer wall", 2) = {1, 2, -3, 4, 5, 6};
Physical Curve("hole", 30) = {8, 9};
Physical Curve(77) = {3};
Physical Curve("interface", 5) = {7};
Physical Point("centre", 1) = {7};
