"""Files that hold other files: folders, ZIP archives, and the packages of office formats."""
