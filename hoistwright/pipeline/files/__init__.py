"""Puts files into users' folders, and loses none."""
