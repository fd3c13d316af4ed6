"""What a structure is: plain frozen values, and the draft that collects and checks them."""
