sigma: 0.5
theta: 3
components: 0.1
