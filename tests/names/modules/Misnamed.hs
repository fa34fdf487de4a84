module Other where
