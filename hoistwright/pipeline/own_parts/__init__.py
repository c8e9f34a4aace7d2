"""Solves a design from a firm's own tables."""
