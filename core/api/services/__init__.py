"""Services, and who is served by them."""
