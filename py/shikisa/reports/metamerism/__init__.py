"""These two samples match for me, here. For whom, and under what light, will they not?"""
