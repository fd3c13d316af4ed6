"""What a structure is: plain frozen values, and the description that collects them."""
