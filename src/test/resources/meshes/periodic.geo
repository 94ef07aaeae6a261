// The unit square, with its right side a copy of its left.
Include "square.geo";
Periodic Curve{2} = {-4} Translate{1, 0, 0};
