"""The metamerism reports: how a match changes with the observer and the light."""
