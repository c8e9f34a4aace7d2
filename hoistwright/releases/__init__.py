"""What has been released: its record, and solving a design round its parts."""
