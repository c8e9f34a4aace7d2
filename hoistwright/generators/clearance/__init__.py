"""Finds the parts of a model that overlap, with no geometry kernel."""
