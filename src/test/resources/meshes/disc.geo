// Seven triangles around a centre, each with two longest sides.
Point(8) = {0, 0, 0, 9};
For k In {1:7}
  Point(k) = {Cos(2 * Pi * k / 7), Sin(2 * Pi * k / 7), 0, 9};
  Line(k) = {8, k};
EndFor
For k In {1:7}
  Line(10 + k) = {k, k % 7 + 1};
  Curve Loop(k) = {k, 10 + k, -(k % 7 + 1)}; Plane Surface(k) = {k};
  Transfinite Curve{k, 10 + k} = 2; Transfinite Surface{k};
EndFor
