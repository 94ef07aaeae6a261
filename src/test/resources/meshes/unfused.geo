// Two squares that were never fused, with meshes that happen to match.
SetFactory("OpenCASCADE");
Rectangle(1) = {0, 0, 0, 1, 1}; Rectangle(2) = {1, 0, 0, 1, 1};
MeshSize{:} = 0.7;
