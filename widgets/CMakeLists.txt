# Plots and forms.
