"""How work is run: threads, kernels, the cache, a cluster, and optional packages."""
