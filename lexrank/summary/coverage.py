def cover(*a): raise NotImplementedError
