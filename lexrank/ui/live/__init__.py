"""The Python end of the live component: what it is sent, and how."""
