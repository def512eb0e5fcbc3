"""The parts of the comparison and benchmark tools."""
