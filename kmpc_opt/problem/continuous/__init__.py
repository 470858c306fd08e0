"""Plants in continuous time, and the difference equations that stand for them."""
