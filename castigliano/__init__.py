"""The executable textbook of strain-energy methods."""
