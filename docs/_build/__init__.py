"""The site's pages, made by plain functions. `assemble.site` is the way in."""
