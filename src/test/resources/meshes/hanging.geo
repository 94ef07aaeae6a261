// Two squares that touch but were never fused, so that their meshes do not match.
SetFactory("OpenCASCADE");
Rectangle(1) = {0, 0, 0, 1, 1}; Rectangle(2) = {1, 0, 0, 1, 1};
MeshSize{1:4} = 1; MeshSize{5:8} = 0.5;
