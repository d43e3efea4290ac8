"""The public Python interface: what the names in ``lexrank.__all__`` take and give."""
