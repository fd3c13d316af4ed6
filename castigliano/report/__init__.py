"""All that is for a reader: notation, documents, workings and reports."""
