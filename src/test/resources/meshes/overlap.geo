// A disc that lies on a square and was never cut out of it.
SetFactory("OpenCASCADE");
Rectangle(1) = {0, 0, 0, 1, 1}; Disk(2) = {0.5, 0.2, 0, 0.05};
MeshSize{:} = 1;
