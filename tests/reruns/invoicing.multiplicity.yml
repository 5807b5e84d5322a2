openness: 0.8
input_share: 0.7
stickiness: 0.3
