"""The animals' models: jointed meshes, and the poses of each thing that they do."""
