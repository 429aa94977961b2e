"""Which of this file's samples pass, and what are they in every space?"""
