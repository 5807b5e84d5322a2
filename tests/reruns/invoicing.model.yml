stickiness: 0.7
openness: 0.5
