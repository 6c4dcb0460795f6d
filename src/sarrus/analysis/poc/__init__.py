"""Mobility from topology alone, by position and orientation characteristics (POC).

Zhu et al., Mechanism and Machine Theory 148 (2020) 103810. Tables and equations are that paper's.
"""
