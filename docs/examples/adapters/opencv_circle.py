"""OpenCV's smallest enclosing circle, for `covrad stress --no-weights -- python3 opencv_circle.py`."""

import json
import sys

import cv2
import numpy as np

points = np.array(json.load(sys.stdin)["points"], dtype=np.float32)
center, radius = cv2.minEnclosingCircle(points)
json.dump({"center": center, "radius": radius}, sys.stdout)
