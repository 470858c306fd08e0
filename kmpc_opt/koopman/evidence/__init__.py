"""What a model is fitted and tested on: samples of a plant, or logs."""
