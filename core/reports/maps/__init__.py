"""Maps for clients: their colours, their facts, and the files that they are sent in."""
