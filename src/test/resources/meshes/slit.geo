// The square (-1, 1)^2, cut from the origin to (1, 0). The lips have nodes of their own.
h = 0.8;
Geometry.AutoCoherence = 0;
Point(1) = {0, 0, 0, h}; Point(2) = {1, 0, 0, h}; Point(3) = {1, 1, 0, h}; Point(4) = {-1, 1, 0, h};
Point(5) = {-1, 0, 0, h}; Point(6) = {-1, -1, 0, h}; Point(7) = {1, -1, 0, h}; Point(8) = {1, 0, 0, h};
For k In {1:7}
  Line(k) = {k, k + 1};
EndFor
Line(8) = {8, 1}; Line(9) = {5, 1};
Curve Loop(1) = {1:4, 9}; Plane Surface(1) = {1};
Curve Loop(2) = {5:8, -9}; Plane Surface(2) = {2};
Physical Surface("inside", 1) = {1, 2};
Physical Curve("upper lip", 1) = {1}; Physical Curve("lower lip", 2) = {8};
Physical Curve("outer", 3) = {2:7};
