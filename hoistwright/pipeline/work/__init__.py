"""Makes a build's files: the plan, its jobs, the cache and the workers."""
