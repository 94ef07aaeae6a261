// No physical groups. Two squares, one a periodic copy of the other, in the plane z = 3.
SetFactory("OpenCASCADE");
Rectangle(1) = {0, 0, 3, 1, 1}; Rectangle(2) = {2, 0, 3, 1, 1};
MeshSize{:} = 0.7;
Periodic Surface{2} = {1} Translate{2, 0, 0};
