country: USA
stickiness: 0.8
