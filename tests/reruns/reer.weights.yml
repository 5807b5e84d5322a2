country: Germany
sigma3: 0.5
theta2: 3
