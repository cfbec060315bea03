"""The methods that the course teaches, a short file each. Each returns a trace."""
