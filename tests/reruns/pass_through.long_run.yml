target_pass_through: 0.5
habit: 0.6
