"""Installs the add-ons of CAD programs."""
