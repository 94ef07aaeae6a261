// Two squares that touch but were never fused, so that their meshes do not match.
SetFactory("OpenCASCADE");
Rectangle(1) = {0, 0, 0, 1, 1}; Rectangle(2) = {1, 0, 0, 1, 1};
MeshSize{:} = 1; Transfinite Curve{2} = 2; Transfinite Curve{8} = 3;
