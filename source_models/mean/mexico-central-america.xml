<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Mexico/Central America: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="mexico-central-america_whole_m650-01" name="Mexico/Central America, whole margin, M6.5 to 7, km 0 to 36">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-106.549 21.592 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-106.289 21.702 16.89 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-106.048 21.803 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>6.636e-05 5.213929e-05 4.10285e-05 3.233701e-05 2.552986e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m650-02" name="Mexico/Central America, whole margin, M6.5 to 7, km 0 to 128">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-106.181 20.821 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.931 20.886 15.84 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.706 20.944 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0005104957 0.0004036438 0.0003196678 0.0002535832 0.0002015103</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m650-03" name="Mexico/Central America, whole margin, M6.5 to 7, km 110 to 247">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.947 19.832 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.221 20.980 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.712 19.942 15.78 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.965 21.054 16.26</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.500 20.040 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.731 21.121 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0004454436 0.000353126 0.0002803948 0.0002230178 0.0001776938</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m650-04" name="Mexico/Central America, whole margin, M6.5 to 7, km 220 to 354">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.376 19.129 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.027 20.037 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.207 19.291 15.60 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.781 20.127 15.82</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.056 19.435 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.558 20.208 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0008669235 0.0006848116 0.0005418226 0.0004294046 0.0003409066</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m650-05" name="Mexico/Central America, whole margin, M6.5 to 7, km 330 to 402">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.048 18.863 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.532 19.268 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-104.923 19.010 14.42 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.349 19.423 15.64</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.812 19.142 22.00 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.186 19.562 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0003082065 0.0002441297 0.0001936854 0.00015392 0.0001225313</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m650-06" name="Mexico/Central America, whole margin, M6.5 to 7, km 380 to 680">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-102.827 17.617 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.202 18.980 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-102.744 17.788 13.55 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.051 19.145 15.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-102.668 17.942 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.916 19.291 24.56</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003955174 0.003123801 0.002471111 0.001958028 0.001554165</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m650-07" name="Mexico/Central America, whole margin, M6.5 to 7, km 660 to 819">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-101.612 17.165 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -102.999 17.688 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-101.521 17.367 13.81 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -102.915 17.855 13.52</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-101.438 17.552 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -102.839 18.005 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002283918 0.001804699 0.001428312 0.001132301 0.000899198</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m650-08" name="Mexico/Central America, whole margin, M6.5 to 7, km 800 to 1009">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-99.971 16.517 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -101.778 17.231 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-99.872 16.764 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.692 17.424 13.76</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-99.779 16.992 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.613 17.601 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004434383 0.00350365 0.002772694 0.00219788 0.001745262</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m650-09" name="Mexico/Central America, whole margin, M6.5 to 7, km 990 to 1331">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-97.184 15.529 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.134 16.591 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-97.149 15.735 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.035 16.836 13.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-97.117 15.924 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -99.944 17.061 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007346786 0.005803967 0.004592466 0.00363988 0.0028899</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m650-10" name="Mexico/Central America, whole margin, M6.5 to 7, km 1310 to 1466">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-95.934 15.376 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.373 15.573 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-95.877 15.570 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.330 15.781 13.79</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-95.824 15.746 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.290 15.973 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002597061 0.002052844 0.001625267 0.001288886 0.001023905</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m650-11" name="Mexico/Central America, whole margin, M6.5 to 7, km 1450 to 2082">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.927 12.807 9.33 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.089 15.407 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.843 13.013 14.64 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.041 15.603 13.59</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.767 13.202 21.67 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -95.998 15.782 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01640832 0.0129625 0.01025667 0.008129118 0.006454071</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m650-12" name="Mexico/Central America, whole margin, M6.5 to 7, km 2060 to 2102">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.756 12.758 9.84 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.111 12.871 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.676 12.982 16.03 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.024 13.064 13.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.602 13.186 24.20 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -90.944 13.240 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001057362 0.0008337439 0.0006584528 0.0005208673 0.0004127384</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m650-13" name="Mexico/Central America, whole margin, M6.5 to 7, km 2080 to 2649">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-86.503 10.237 8.23 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.944 12.812 9.28</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-86.286 10.433 14.82 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.861 13.017 14.50</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-86.090 10.608 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.784 13.204 21.42</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00758456 0.005998216 0.004751304 0.003769898 0.002996451</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m650-14" name="Mexico/Central America, whole margin, M6.5 to 7, km 2630 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.571 10.413 9.38</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.386 10.578 15.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.219 10.727 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01255495 0.009917036 0.007845845 0.006217487 0.00493561</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m650-15" name="Mexico/Central America, whole margin, M6.5 to 7, km 3134 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.952 7.734 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.772 7.913 15.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.606 8.078 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0006587155 0.0005170608 0.0004064796 0.0003200522 0.000252422</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m700-01" name="Mexico/Central America, whole margin, M7 to 7.5, km 0 to 69">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-106.371 21.331 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-106.112 21.427 16.77 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.872 21.515 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>7.817756e-05 6.225125e-05 4.967962e-05 3.974504e-05 3.188531e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m700-02" name="Mexico/Central America, whole margin, M7 to 7.5, km 0 to 157">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-106.140 20.566 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.888 20.629 15.82 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.660 20.686 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001168348 9.330823e-05 7.46796e-05 5.991143e-05 4.818938e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m700-03" name="Mexico/Central America, whole margin, M7 to 7.5, km 110 to 282">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.799 19.575 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.221 20.980 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.586 19.709 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.965 21.054 16.26</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.395 19.828 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.731 21.121 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001395692 0.0001115142 8.929798e-05 7.168471e-05 5.770377e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m700-04" name="Mexico/Central America, whole margin, M7 to 7.5, km 220 to 386">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.161 18.948 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.027 20.037 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.016 19.109 15.16 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.781 20.127 15.82</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.887 19.253 23.98 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.558 20.208 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002832514 0.0002258283 0.0001804415 0.000144526 0.0001160709</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m700-05" name="Mexico/Central America, whole margin, M7 to 7.5, km 330 to 431">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-104.834 18.703 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.532 19.268 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-104.731 18.838 13.66 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.349 19.423 15.64</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.638 18.960 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.186 19.562 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>3.598954e-05 2.877101e-05 2.304707e-05 1.850248e-05 1.488968e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m700-06" name="Mexico/Central America, whole margin, M7 to 7.5, km 360 to 706">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-102.603 17.527 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.337 19.093 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-102.521 17.703 13.58 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.171 19.257 15.59</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-102.447 17.862 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.023 19.403 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001282542 0.00102195 0.00081604 0.0006531452 0.0005241233</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m700-07" name="Mexico/Central America, whole margin, M7 to 7.5, km 650 to 838">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-101.451 17.100 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.083 17.728 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-101.355 17.314 13.87 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -102.999 17.892 13.50</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-101.266 17.510 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -102.923 18.040 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0007494284 0.0005973631 0.0004771733 0.0003820644 0.0003067109</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m700-08" name="Mexico/Central America, whole margin, M7 to 7.5, km 790 to 1037">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-99.729 16.414 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -101.866 17.266 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-99.628 16.656 13.92 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.782 17.454 13.74</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-99.535 16.879 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.705 17.627 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001428233 0.001138403 0.0009093414 0.0007280924 0.0005845017</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m700-09" name="Mexico/Central America, whole margin, M7 to 7.5, km 990 to 1342">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-97.090 15.513 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.134 16.591 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-97.058 15.718 13.74 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.035 16.836 13.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-97.028 15.906 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -99.944 17.061 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002177301 0.001735156 0.00138577 0.001109356 0.0008904064</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m700-10" name="Mexico/Central America, whole margin, M7 to 7.5, km 1290 to 1486">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-95.756 15.332 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -97.549 15.621 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-95.686 15.523 13.59 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -97.499 15.831 13.82</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-95.622 15.697 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -97.453 16.023 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0008316506 0.0006632474 0.0005300805 0.0004246517 0.0003410819</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m700-11" name="Mexico/Central America, whole margin, M7 to 7.5, km 1440 to 2103">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.747 12.756 9.87 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.183 15.415 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.667 12.981 16.10 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.140 15.613 13.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.594 13.185 24.33 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.100 15.792 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.005257075 0.004189136 0.003345284 0.002677707 0.002148941</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m700-12" name="Mexico/Central America, whole margin, M7 to 7.5, km 2050 to 2139">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.442 12.655 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.193 12.907 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.369 12.890 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.103 13.099 13.70</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.303 13.104 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.021 13.274 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002379832 0.0001899805 0.0001519768 0.0001218545 9.795097e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m700-13" name="Mexico/Central America, whole margin, M7 to 7.5, km 2070 to 2658">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-86.476 10.157 7.69 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.028 12.838 9.08</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-86.243 10.368 14.40 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.943 13.036 13.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-86.033 10.557 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.865 13.216 20.40</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002214084 0.001766254 0.001412112 0.001131726 0.0009094668</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m700-14" name="Mexico/Central America, whole margin, M7 to 7.5, km 2610 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.665 10.572 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.494 10.727 16.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.341 10.865 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003806934 0.003033602 0.002422481 0.00193897 0.001555958</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m700-15" name="Mexico/Central America, whole margin, M7 to 7.5, km 3098 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.181 7.982 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.036 8.144 14.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.907 8.288 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004775184 0.0003798483 0.0003028111 0.0002419799 0.0001938894</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m750-01" name="Mexico/Central America, whole margin, M7.5 to 8, km 0 to 223">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-106.019 20.017 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.774 20.109 15.82 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.552 20.191 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>8.719859e-05 7.064422e-05 5.741966e-05 4.679146e-05 3.815996e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m750-02" name="Mexico/Central America, whole margin, M7.5 to 8, km 0 to 288">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.767 19.536 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.558 19.672 15.71 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.370 19.795 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>3.947512e-06 3.184724e-06 2.577074e-06 2.090506e-06 1.697457e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m750-03" name="Mexico/Central America, whole margin, M7.5 to 8, km 130 to 417">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-104.942 18.783 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.176 20.801 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-104.833 18.919 13.82 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.927 20.864 15.78</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.735 19.041 20.38 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.702 20.921 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>4.366134e-05 3.520628e-05 2.848311e-05 2.309232e-05 1.870779e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m750-04" name="Mexico/Central America, whole margin, M7.5 to 8, km 240 to 552">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-103.900 18.131 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -105.967 19.883 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-103.814 18.283 13.48 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.729 19.987 15.79</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-103.735 18.420 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.514 20.082 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>3.830172e-05 3.100871e-05 2.517993e-05 2.0503e-05 1.672478e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m750-05" name="Mexico/Central America, whole margin, M7.5 to 8, km 300 to 751">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-102.209 17.390 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.703 19.459 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-102.128 17.570 13.66 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.502 19.601 15.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-102.055 17.733 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.321 19.728 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.000446662 0.0003606198 0.0002920313 0.0002370773 0.0001926642</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m750-06" name="Mexico/Central America, whole margin, M7.5 to 8, km 560 to 878">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-101.100 16.959 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -103.833 18.096 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-100.993 17.198 13.97 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -103.747 18.249 13.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-100.893 17.418 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -103.669 18.386 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.000226417 0.0001827393 0.0001479267 0.0001200426 9.752113e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m750-07" name="Mexico/Central America, whole margin, M7.5 to 8, km 720 to 1041">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-99.695 16.400 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.482 17.483 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-99.594 16.641 13.93 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.401 17.660 13.61</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-99.500 16.863 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.327 17.821 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004402098 0.0003554745 0.0002879336 0.0002338093 0.0001900373</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m750-08" name="Mexico/Central America, whole margin, M7.5 to 8, km 910 to 1596">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-94.856 14.827 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -100.825 16.856 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-94.739 15.012 13.63 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -100.717 17.103 13.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-94.632 15.181 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.617 17.331 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001185131 0.0009569978 0.0007751429 0.0006294064 0.0005115504</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m750-09" name="Mexico/Central America, whole margin, M7.5 to 8, km 1440 to 2176">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.130 12.542 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.183 15.415 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.057 12.776 16.47 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.140 15.613 13.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-89.989 12.989 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.100 15.792 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001720914 0.001389371 0.001125097 0.0009133715 0.0007422699</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m750-10" name="Mexico/Central America, whole margin, M7.5 to 8, km 2020 to 2704">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-86.225 9.824 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.439 13.015 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-85.997 10.051 14.26 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.343 13.203 13.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-85.791 10.257 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.255 13.375 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006713183 0.0005426718 0.0004400829 0.0003577544 0.0002909604</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m750-11" name="Mexico/Central America, whole margin, M7.5 to 8, km 2580 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -86.865 10.764 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -86.696 10.923 16.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -86.545 11.066 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.00103297 0.0008326893 0.0006731759 0.000545555 0.0004426759</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m750-12" name="Mexico/Central America, whole margin, M7.5 to 8, km 2934 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.442 8.817 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.320 9.020 14.47</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.213 9.198 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004001803 0.0003243421 0.0002637248 0.0002150154 0.0001755064</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m800-01" name="Mexico/Central America, whole margin, M8 to 8.3, km 0 to 507">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-104.265 18.318 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-104.174 18.469 13.52 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.092 18.604 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>5.433864e-05 6.216131e-05 2.648022e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m800-02" name="Mexico/Central America, whole margin, M8 to 8.3, km 0 to 590">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-103.586 17.972 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-103.501 18.127 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-103.425 18.266 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.964672e-06 3.353299e-06 1.446327e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m800-03" name="Mexico/Central America, whole margin, M8 to 8.3, km 140 to 785">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-101.910 17.283 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.162 20.712 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-101.827 17.470 13.72 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.912 20.776 15.78</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-101.752 17.640 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.686 20.832 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.89442e-05 5.422157e-05 1.294757e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m800-04" name="Mexico/Central America, whole margin, M8 to 8.3, km 310 to 933">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-100.625 16.786 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.649 19.393 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-100.521 17.031 13.91 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.454 19.540 15.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-100.425 17.257 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.279 19.672 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002087307 0.0002154567 0.0001151247</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m800-05" name="Mexico/Central America, whole margin, M8 to 8.3, km 510 to 1085">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-99.318 16.238 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.245 18.307 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-99.219 16.467 13.94 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.155 18.458 13.52</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-99.128 16.679 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.073 18.593 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>9.040926e-05 0.0001117336 3.870325e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m800-06" name="Mexico/Central America, whole margin, M8 to 8.3, km 730 to 1735">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-93.766 14.160 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.394 17.453 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-93.652 14.360 13.62 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.313 17.631 13.62</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-93.549 14.543 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.239 17.792 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004916633 0.0005563844 0.000241746</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m800-07" name="Mexico/Central America, whole margin, M8 to 8.3, km 1340 to 2279">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-89.242 12.198 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.108 15.515 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-89.145 12.418 16.36 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.075 15.721 13.75</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-89.057 12.618 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.045 15.909 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0005949876 0.0006588233 0.0003010449</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m800-08" name="Mexico/Central America, whole margin, M8 to 8.3, km 1900 to 2797">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-85.561 9.337 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.436 13.458 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-85.387 9.592 14.34 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.333 13.652 13.61</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-85.229 9.822 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.239 13.830 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002402444 0.0002853467 0.0001100248</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m800-09" name="Mexico/Central America, whole margin, M8 to 8.3, km 2480 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.564 11.378 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.416 11.557 16.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.283 11.718 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002150604 0.0002861314 8.096836e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m800-10" name="Mexico/Central America, whole margin, M8 to 8.3, km 2737 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.017 9.617 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.800 9.860 14.29</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.604 10.079 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002678992 0.0002399739 0.0001690365</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m830-01" name="Mexico/Central America, whole margin, M8.3 to 8.5, km 0 to 834">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-101.486 17.114 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-101.391 17.325 13.86 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-101.303 17.519 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.51776e-05 3.700767e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m830-02" name="Mexico/Central America, whole margin, M8.3 to 8.5, km 0 to 1003">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-100.021 16.540 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-99.922 16.786 13.87 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-99.830 17.013 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>5.682702e-06 4.637658e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m830-03" name="Mexico/Central America, whole margin, M8.3 to 8.5, km 260 to 1236">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-98.021 15.761 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.896 19.734 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-97.955 15.973 13.88 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.669 19.852 15.76</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-97.895 16.168 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.463 19.959 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001370919 0.0001126873</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m830-04" name="Mexico/Central America, whole margin, M8.3 to 8.5, km 560 to 1864">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-92.725 13.610 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -103.833 18.096 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-92.620 13.807 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -103.747 18.249 13.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-92.524 13.987 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -103.669 18.386 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001451912 0.000118898</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m830-05" name="Mexico/Central America, whole margin, M8.3 to 8.5, km 1170 to 2423">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-88.002 11.676 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -98.591 15.957 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-87.874 11.863 16.23 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.509 16.173 13.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-87.759 12.031 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.433 16.372 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002892434 0.0002374757</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m830-06" name="Mexico/Central America, whole margin, M8.3 to 8.5, km 1770 to 2921">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-84.543 8.875 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -93.487 14.008 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-84.422 9.083 14.43 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.377 14.211 13.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-84.316 9.265 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.276 14.396 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.489607e-05 3.65491e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m830-07" name="Mexico/Central America, whole margin, M8.3 to 8.5, km 2350 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -88.632 11.952 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.520 12.157 16.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.418 12.342 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.628919e-06 3.799094e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m830-08" name="Mexico/Central America, whole margin, M8.3 to 8.5, km 2508 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.362 11.206 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.208 11.379 16.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.069 11.535 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002291412 0.0001885476</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m850-01" name="Mexico/Central America, whole margin, M8.5 to 8.7, km 0 to 1218">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-98.178 15.808 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-98.108 16.021 13.90 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-98.043 16.216 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>2.633516e-05 2.121798e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m850-02" name="Mexico/Central America, whole margin, M8.5 to 8.7, km 0 to 1501">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-95.614 15.280 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-95.534 15.468 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-95.460 15.640 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001574554 6.131321e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m850-03" name="Mexico/Central America, whole margin, M8.5 to 8.7, km 390 to 1964">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-91.902 13.216 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.132 18.926 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-91.802 13.407 13.64 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -104.992 19.084 14.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-91.711 13.581 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.868 19.224 23.46</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001324508 0.0001006371</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m850-04" name="Mexico/Central America, whole margin, M8.5 to 8.7, km 920 to 2548">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-87.084 10.959 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.738 16.825 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-86.922 11.125 16.15 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.631 17.072 13.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-86.776 11.273 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.533 17.300 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.000235376 9.93512e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m850-05" name="Mexico/Central America, whole margin, M8.5 to 8.7, km 1530 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.372 15.161 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.275 15.346 13.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.187 15.516 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.05535e-05 5.325758e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m850-06" name="Mexico/Central America, whole margin, M8.5 to 8.7, km 2126 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.554 12.694 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.478 12.927 16.49</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.409 13.139 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0002167241 0.0001195349</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m870-01" name="Mexico/Central America, whole margin, M8.7 to 8.9, km 0 to 1895">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-92.475 13.479 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-92.372 13.673 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-92.277 13.851 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>5.239841e-06 4.919994e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m870-02" name="Mexico/Central America, whole margin, M8.7 to 8.9, km 0 to 2243">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-89.548 12.318 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-89.460 12.543 16.40 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-89.380 12.748 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001735122 0.0002326274</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m870-03" name="Mexico/Central America, whole margin, M8.7 to 8.9, km 600 to 2776">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-85.736 9.419 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.501 17.929 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-85.544 9.674 14.33 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.416 18.086 13.47</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-85.371 9.904 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.340 18.226 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>6.895261e-06 8.558795e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m870-04" name="Mexico/Central America, whole margin, M8.7 to 8.9, km 1210 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -98.247 15.831 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.175 16.043 13.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.108 16.239 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>3.610108e-06 4.954632e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m870-05" name="Mexico/Central America, whole margin, M8.7 to 8.9, km 1453 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.055 15.403 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.006 15.599 13.59</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.961 15.778 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001430071 0.0001996251</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m890-01" name="Mexico/Central America, whole margin, M8.9 to 9.1, km 0 to 2818">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-85.385 9.267 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-85.226 9.520 14.31 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-85.084 9.746 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>3.160075e-06 2.970466e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m890-02" name="Mexico/Central America, whole margin, M8.9 to 9.1, km 0 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.000134823 7.597604e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m890-03" name="Mexico/Central America, whole margin, M8.9 to 9.1, km 371 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.264 19.028 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.105 19.195 15.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.963 19.343 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.0001104316 2.653441e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_whole_m910-01" name="Mexico/Central America, whole margin, M9.1 to 9.6, km 0 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.917</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>4.395334e-05 6.724088e-06 5.531878e-06 4.466022e-06 9.00048e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m650-01" name="Mexico/Central America, Jalisco, M6.5 to 7, km 0 to 36">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-106.549 21.592 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-106.289 21.702 16.89 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-106.048 21.803 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>9.23081e-05 7.307541e-05 5.796408e-05 4.607517e-05 3.67096e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m650-02" name="Mexico/Central America, Jalisco, M6.5 to 7, km 0 to 118">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-106.203 20.911 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.950 20.981 16.08 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.720 21.044 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0008868282 0.0007072608 0.0005651835 0.0004526136 0.0003633066</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m650-03" name="Mexico/Central America, Jalisco, M6.5 to 7, km 101 to 227">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-106.007 19.984 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.763 20.079 15.81 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.543 20.165 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0005814269 0.000465567 0.0003735747 0.0003004288 0.0002421906</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m650-04" name="Mexico/Central America, Jalisco, M6.5 to 7, km 201 to 327">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.554 19.287 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.070 20.188 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.369 19.441 15.65 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.819 20.266 15.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.204 19.580 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.592 20.337 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001247331 0.0009949337 0.0007952247 0.0006369827 0.0005114316</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m650-05" name="Mexico/Central America, Jalisco, M6.5 to 7, km 302 to 392">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.693 19.447 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.493 19.590 15.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.313 19.718 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001021241 0.000815623 0.0006527035 0.0005234379 0.0004207418</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m650-06" name="Mexico/Central America, Jalisco, M6.5 to 7, km 351 to 392">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.396 19.146 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.225 19.308 15.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.072 19.451 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0004149965 0.0003285509 0.0002606093 0.0002071397 0.0001650058</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m700-01" name="Mexico/Central America, Jalisco, M7 to 7.5, km 0 to 69">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-106.371 21.331 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-106.112 21.427 16.77 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.872 21.515 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>8.697162e-05 7.017026e-05 5.680792e-05 4.617243e-05 3.769941e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m700-02" name="Mexico/Central America, Jalisco, M7 to 7.5, km 0 to 146">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-106.153 20.656 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.902 20.719 15.80 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.676 20.776 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000285934 0.0002306279 0.000186632 0.0001516054 0.0001236947</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m700-03" name="Mexico/Central America, Jalisco, M7 to 7.5, km 101 to 263">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.884 19.714 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.659 19.835 15.75 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.455 19.943 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001127104 9.102991e-05 7.379479e-05 6.008042e-05 4.915742e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m700-04" name="Mexico/Central America, Jalisco, M7 to 7.5, km 201 to 392">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.070 20.188 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.819 20.266 15.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.592 20.337 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004696358 0.0003792117 0.0003072367 0.0002498998 0.000204184</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m700-05" name="Mexico/Central America, Jalisco, M7 to 7.5, km 297 to 392">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.717 19.475 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.514 19.616 15.70</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.331 19.742 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004447277 0.0003590558 0.0002908267 0.0002364483 0.000193072</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m750-01" name="Mexico/Central America, Jalisco, M7.5 to 8, km 0 to 223">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-106.019 20.017 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.774 20.109 15.82 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.552 20.191 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>3.68716e-05 2.961634e-05 2.385132e-05 1.920498e-05 1.537094e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m750-02" name="Mexico/Central America, Jalisco, M7.5 to 8, km 0 to 289">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.761 19.529 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.553 19.666 15.71 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-105.366 19.789 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>1.053928e-05 8.700378e-06 7.217322e-06 6.00425e-06 4.986065e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m750-03" name="Mexico/Central America, Jalisco, M7.5 to 8, km 124 to 392">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.190 20.858 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.939 20.925 15.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.712 20.986 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004514995 0.000373385 0.000310315 0.000258672 0.0002152769</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m800-01" name="Mexico/Central America, Jalisco, M8 to 8.2, km 0 to 378">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.218 18.992 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-105.064 19.157 15.43 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.927 19.304 24.68 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.802132e-06 4.257194e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m800-02" name="Mexico/Central America, Jalisco, M8 to 8.2, km 0 to 392">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.995176e-06 6.170978e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m800-03" name="Mexico/Central America, Jalisco, M8 to 8.2, km 10 to 392">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.656 21.800 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.396 21.914 16.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.155 22.019 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001867227 0.0002856052</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_jalisco_m820-01" name="Mexico/Central America, Jalisco, M8.2 to 8.5, km 0 to 392">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-105.115 18.913 9.00 -105.186 18.967 9.00 -105.257 19.022 9.00 -105.585 19.314 9.00 -105.802 19.579 9.00 -105.933 19.794 9.00 -106.053 20.104 9.00 -106.121 20.439 9.00 -106.174 20.794 9.00 -106.242 21.064 9.00 -106.363 21.320 9.00 -106.529 21.554 9.00 -106.699 21.884 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-104.979 19.069 14.86 -105.037 19.132 15.33 -105.098 19.189 15.56 -105.397 19.468 15.66 -105.589 19.712 15.72 -105.700 19.907 15.77 -105.803 20.188 15.84 -105.867 20.503 15.85 -105.925 20.857 15.76 -105.983 21.143 16.49 -106.104 21.415 16.76 -106.270 21.663 16.88 -106.440 22.000 16.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.857 19.208 23.17 -104.904 19.277 24.42 -104.957 19.338 25.00 -105.229 19.605 25.00 -105.397 19.831 25.00 -105.489 20.009 25.00 -105.576 20.263 25.00 -105.637 20.560 25.00 -105.701 20.913 25.00 -105.745 21.215 25.00 -105.864 21.503 25.00 -106.028 21.763 25.00 -106.199 22.107 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.285</ruptAspectRatio>
 <incrementalMFD minMag="8.25" binWidth="0.1"><occurRates>8.600642e-05 4.931137e-05 3.113531e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m650-01" name="Mexico/Central America, Michoacan-Guatemala, M6.5 to 7, km 392 to 432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-104.833 18.702 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-104.730 18.837 13.66 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.637 18.959 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0005061095 0.0003984715 0.0003142955 0.0002483819 0.0001967022</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m650-02" name="Mexico/Central America, Michoacan-Guatemala, M6.5 to 7, km 392 to 673">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-102.891 17.643 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-102.807 17.812 13.53 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-102.732 17.965 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003912179 0.003102808 0.00246562 0.001963271 0.001566676</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m650-03" name="Mexico/Central America, Michoacan-Guatemala, M6.5 to 7, km 653 to 822">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-101.588 17.156 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.061 17.717 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-101.497 17.359 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -102.977 17.882 13.51</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-101.413 17.545 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -102.901 18.031 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002768113 0.002195794 0.001745183 0.001389896 0.001109378</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m650-04" name="Mexico/Central America, Michoacan-Guatemala, M6.5 to 7, km 803 to 1022">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-99.862 16.470 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -101.754 17.222 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-99.762 16.715 13.90 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.668 17.416 13.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-99.670 16.942 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.588 17.594 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005239079 0.004156946 0.003304724 0.002632616 0.002101823</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m650-05" name="Mexico/Central America, Michoacan-Guatemala, M6.5 to 7, km 1003 to 1325">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-97.243 15.542 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.024 16.541 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-97.205 15.749 13.77 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -99.925 16.787 13.87</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-97.170 15.939 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -99.833 17.014 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007450689 0.005909627 0.004696382 0.003739864 0.002984705</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m650-06" name="Mexico/Central America, Michoacan-Guatemala, M6.5 to 7, km 1303 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-95.904 15.369 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-95.844 15.562 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-95.790 15.738 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003083229 0.002448191 0.001947759 0.001552842 0.001240763</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m650-07" name="Mexico/Central America, Michoacan-Guatemala, M6.5 to 7, km 1453 to 2094">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01843288 0.01461817 0.01161532 0.009248186 0.007379595</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m650-08" name="Mexico/Central America, Michoacan-Guatemala, M6.5 to 7, km 2054 to 2094">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.159 12.892 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.071 13.084 13.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -90.990 13.260 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001286157 0.0010149 0.0008023479 0.0006355749 0.0005045495</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m700-01" name="Mexico/Central America, Michoacan-Guatemala, M7 to 7.5, km 392 to 509">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-104.254 18.312 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-104.163 18.463 13.52 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-104.082 18.598 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000388907 0.0003114495 0.0002501427 0.0002015495 0.0001629578</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m700-02" name="Mexico/Central America, Michoacan-Guatemala, M7 to 7.5, km 392 to 709">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-102.582 17.519 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-102.500 17.694 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-102.426 17.854 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001106321 0.0008868627 0.0007129364 0.0005748872 0.0004650985</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m700-03" name="Mexico/Central America, Michoacan-Guatemala, M7 to 7.5, km 653 to 840">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-101.428 17.091 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.061 17.717 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-101.330 17.306 13.87 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -102.977 17.882 13.51</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-101.241 17.504 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -102.901 18.031 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000886929 0.0007113671 0.0005722227 0.0004617738 0.0003739206</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m700-04" name="Mexico/Central America, Michoacan-Guatemala, M7 to 7.5, km 793 to 1050">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-99.618 16.368 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -101.842 17.256 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-99.517 16.607 13.94 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.757 17.446 13.74</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-99.423 16.828 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.680 17.620 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00172404 0.001383805 0.001114002 0.0008997273 0.0007291958</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m700-05" name="Mexico/Central America, Michoacan-Guatemala, M7 to 7.5, km 1003 to 1345">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-97.061 15.508 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.024 16.541 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-97.030 15.713 13.73 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -99.925 16.787 13.87</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-97.001 15.900 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -99.833 17.014 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002245708 0.001800031 0.001446944 0.001166787 0.0009440401</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m700-06" name="Mexico/Central America, Michoacan-Guatemala, M7 to 7.5, km 1293 to 1489">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-95.727 15.322 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -97.520 15.612 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-95.655 15.512 13.59 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -97.472 15.822 13.82</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-95.589 15.685 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -97.427 16.015 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0009634258 0.0007743891 0.000624386 0.0005051749 0.0004102261</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m700-07" name="Mexico/Central America, Michoacan-Guatemala, M7 to 7.5, km 1443 to 2094">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.152 15.413 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.107 15.609 13.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.066 15.788 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.005567049 0.004463323 0.003588694 0.002894559 0.002342553</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m700-08" name="Mexico/Central America, Michoacan-Guatemala, M7 to 7.5, km 1999 to 2094">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -91.614 13.091 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -91.515 13.279 13.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -91.425 13.451 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0007821505 0.0006268363 0.0005038729 0.0004063795 0.0003289198</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m750-01" name="Mexico/Central America, Michoacan-Guatemala, M7.5 to 8, km 392 to 724">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-102.450 17.472 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-102.369 17.649 13.61 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-102.295 17.811 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.000602545 0.0004908476 0.0004004791 0.0003263802 0.0003634402</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m750-02" name="Mexico/Central America, Michoacan-Guatemala, M7.5 to 8, km 392 to 820">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-101.605 17.163 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-101.515 17.365 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-101.431 17.550 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>1.840178e-05 1.497321e-05 1.219806e-05 9.918612e-06 1.135208e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m750-03" name="Mexico/Central America, Michoacan-Guatemala, M7.5 to 8, km 643 to 918">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-100.758 16.832 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.145 17.757 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-100.651 17.079 13.95 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.061 17.920 13.49</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-100.552 17.308 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -102.985 18.066 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003742467 0.0003054614 0.0002495621 0.0002033659 0.0002428124</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m750-04" name="Mexico/Central America, Michoacan-Guatemala, M7.5 to 8, km 773 to 1532">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-95.351 15.149 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-95.253 15.334 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-95.163 15.503 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001487177 0.001211242 0.0009872707 0.0008023418 0.0009650838</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m750-05" name="Mexico/Central America, Michoacan-Guatemala, M7.5 to 8, km 1373 to 2094">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.806 15.473 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.779 15.676 13.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.754 15.860 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001592795 0.001297207 0.001057341 0.0008594065 0.001026709</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m750-06" name="Mexico/Central America, Michoacan-Guatemala, M7.5 to 8, km 1822 to 2094">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.068 13.787 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -92.961 13.988 13.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -92.863 14.172 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.00060138 0.0004897369 0.000399765 0.0003265793 0.0003317852</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m800-01" name="Mexico/Central America, Michoacan-Guatemala, M8 to 8.3, km 392 to 956">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-100.423 16.716 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-100.324 16.958 13.85 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-100.233 17.181 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002635622 0.0002185623 0.0001817611</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m800-02" name="Mexico/Central America, Michoacan-Guatemala, M8 to 8.3, km 392 to 995">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-100.091 16.572 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-99.992 16.817 13.86 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-99.901 17.043 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>4.25024e-06 3.504412e-06 2.897275e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m800-03" name="Mexico/Central America, Michoacan-Guatemala, M8 to 8.3, km 602 to 1608">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-94.764 14.763 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.479 17.919 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-94.644 14.948 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.395 18.075 13.47</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-94.535 15.117 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.319 18.216 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003650767 0.0002998391 0.0002468776</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m800-04" name="Mexico/Central America, Michoacan-Guatemala, M8 to 8.3, km 1203 to 2094">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -98.306 15.852 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.232 16.066 13.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.163 16.262 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001953828 0.0001591974 0.0001299895</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m800-05" name="Mexico/Central America, Michoacan-Guatemala, M8 to 8.3, km 1582 to 2094">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -94.961 14.900 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -94.847 15.084 13.63</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.743 15.252 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003936983 0.0003271298 0.0002726308</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m830-01" name="Mexico/Central America, Michoacan-Guatemala, M8.3 to 8.5, km 392 to 1205">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-98.286 15.845 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-98.212 16.058 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-98.144 16.254 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002578122 0.0002114575</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m830-02" name="Mexico/Central America, Michoacan-Guatemala, M8.3 to 8.5, km 392 to 1668">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-94.297 14.462 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-94.178 14.656 13.62 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-94.068 14.833 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>3.85317e-05 3.10299e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m830-03" name="Mexico/Central America, Michoacan-Guatemala, M8.3 to 8.5, km 993 to 2094">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.109 16.580 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.010 16.825 13.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -99.919 17.051 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.332077e-05 1.091284e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m830-04" name="Mexico/Central America, Michoacan-Guatemala, M8.3 to 8.5, km 1295 to 2094">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -97.506 15.608 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -97.458 15.818 13.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -97.414 16.010 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.000379604 0.0003111906</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m850-01" name="Mexico/Central America, Michoacan-Guatemala, M8.5 to 8.7, km 392 to 1649">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-94.446 14.552 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-94.325 14.743 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-94.215 14.918 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0002715134 3.571864e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m850-02" name="Mexico/Central America, Michoacan-Guatemala, M8.5 to 8.7, km 392 to 2094">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>2.603263e-05 6.489942e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m850-03" name="Mexico/Central America, Michoacan-Guatemala, M8.5 to 8.7, km 898 to 2094">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -100.927 16.894 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -100.819 17.138 13.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.719 17.363 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.000562857 0.0001545482</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m870-01" name="Mexico/Central America, Michoacan-Guatemala, M8.7 to 8.8, km 392 to 1944">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-92.069 13.289 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-91.968 13.480 13.63 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-91.876 13.655 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.713169e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m870-02" name="Mexico/Central America, Michoacan-Guatemala, M8.7 to 8.8, km 392 to 2094">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>4.858353e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m870-03" name="Mexico/Central America, Michoacan-Guatemala, M8.7 to 8.8, km 576 to 2094">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.701 18.029 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.616 18.183 13.47</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.539 18.321 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.000113874</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_michoacan-guatemala_m880-01" name="Mexico/Central America, Michoacan-Guatemala, M8.8 to 9.3, km 392 to 2094">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.826 12.777 9.63 -90.995 12.826 9.13 -91.078 12.856 9.00 -91.489 13.037 9.00 -92.325 13.399 9.00 -92.808 13.654 9.00 -93.297 13.904 9.00 -94.021 14.299 9.00 -94.415 14.531 9.00 -94.721 14.734 9.00 -95.180 15.050 9.00 -95.426 15.192 9.00 -95.598 15.274 9.00 -95.777 15.340 9.00 -96.057 15.404 9.00 -96.529 15.447 9.00 -96.898 15.482 9.00 -97.169 15.525 9.00 -97.433 15.586 9.00 -98.220 15.821 9.00 -99.082 16.135 9.00 -99.593 16.358 9.00 -99.940 16.503 9.00 -100.364 16.696 9.00 -100.800 16.846 9.00 -101.147 16.976 9.00 -101.580 17.153 9.00 -102.016 17.325 9.00 -102.547 17.505 9.00 -102.977 17.678 9.00 -103.313 17.836 9.00 -103.729 18.043 9.00 -104.226 18.296 9.00 -104.464 18.432 9.00 -104.901 18.751 9.00 -104.972 18.805 9.00 -105.115 18.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.744 12.995 15.46 -90.911 13.026 14.08 -90.992 13.050 13.71 -91.391 13.224 13.67 -92.223 13.593 13.61 -92.703 13.852 13.61 -93.189 14.108 13.64 -93.905 14.497 13.61 -94.294 14.723 13.63 -94.601 14.919 13.64 -95.072 15.234 13.63 -95.332 15.378 13.63 -95.517 15.462 13.61 -95.709 15.531 13.59 -96.008 15.600 13.59 -96.501 15.647 13.61 -96.871 15.685 13.69 -97.134 15.731 13.76 -97.387 15.796 13.80 -98.148 16.033 13.91 -98.986 16.357 13.93 -99.492 16.596 13.95 -99.840 16.750 13.88 -100.266 16.937 13.83 -100.692 17.094 13.96 -101.039 17.213 13.97 -101.489 17.356 13.82 -101.936 17.506 13.69 -102.465 17.681 13.59 -102.893 17.845 13.52 -103.229 17.994 13.47 -103.644 18.197 13.47 -104.136 18.447 13.51 -104.370 18.579 13.58 -104.796 18.885 13.68 -104.860 18.943 13.93 -104.979 19.069 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.669 13.192 23.17 -90.833 13.208 20.66 -90.913 13.227 20.00 -91.302 13.395 20.00 -92.129 13.769 20.00 -92.606 14.032 20.00 -93.089 14.295 20.00 -93.799 14.678 20.00 -94.184 14.899 20.00 -94.490 15.088 20.00 -94.973 15.401 20.00 -95.246 15.548 20.00 -95.442 15.633 20.00 -95.646 15.705 20.00 -95.963 15.778 20.00 -96.476 15.829 20.00 -96.847 15.871 20.00 -97.102 15.920 20.00 -97.345 15.988 20.00 -98.082 16.229 20.00 -98.897 16.561 20.00 -99.398 16.816 20.00 -99.748 16.978 20.00 -100.176 17.159 20.00 -100.592 17.323 20.00 -100.939 17.433 20.00 -101.404 17.543 20.00 -101.864 17.671 20.00 -102.391 17.841 20.00 -102.817 17.996 20.00 -103.153 18.137 20.00 -103.568 18.334 20.00 -104.054 18.583 20.00 -104.285 18.711 20.00 -104.702 19.005 20.00 -104.760 19.067 20.66 -104.857 19.208 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.332</ruptAspectRatio>
 <incrementalMFD minMag="8.85" binWidth="0.1"><occurRates>9.958482e-05 0.0001647594 2.19485e-05 4.047666e-05 5.961105e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_el-salvador-nicaragua_m650-01" name="Mexico/Central America, El Salvador-Nicaragua, M6.5 to 7, km 2094 to 2134">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.490 12.672 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.416 12.906 16.49 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-90.349 13.119 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.000844632 0.0006675041 0.0005282826 0.0004187529 0.000332506</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_el-salvador-nicaragua_m650-02" name="Mexico/Central America, El Salvador-Nicaragua, M6.5 to 7, km 2094 to 2639">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01304641 0.01034106 0.008208637 0.006526176 0.005197507</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_el-salvador-nicaragua_m650-03" name="Mexico/Central America, El Salvador-Nicaragua, M6.5 to 7, km 2602 to 2639">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.712 10.620 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.541 10.775 16.12</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.387 10.915 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0006455012 0.0005097901 0.0004031896 0.0003193776 0.0002534244</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_el-salvador-nicaragua_m700-01" name="Mexico/Central America, El Salvador-Nicaragua, M7 to 7.5, km 2094 to 2175">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-90.134 12.543 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-90.060 12.778 16.47 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-89.993 12.991 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004720419 0.0003779052 0.0003033294 0.0002441914 0.0001972213</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_el-salvador-nicaragua_m700-02" name="Mexico/Central America, El Salvador-Nicaragua, M7 to 7.5, km 2094 to 2639">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003680327 0.0029412 0.002356314 0.001892987 0.001525359</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_el-salvador-nicaragua_m700-03" name="Mexico/Central America, El Salvador-Nicaragua, M7 to 7.5, km 2559 to 2639">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.006 10.890 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -86.842 11.053 16.14</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -86.694 11.200 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004609727 0.0003689244 0.0002960221 0.000238226 0.0001923332</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_el-salvador-nicaragua_m750-01" name="Mexico/Central America, El Salvador-Nicaragua, M7.5 to 8, km 2094 to 2327">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-88.828 12.032 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-88.721 12.242 16.34 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-88.623 12.433 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005632444 0.0004580657 0.0003730415 0.0003032413 0.0002885023</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_el-salvador-nicaragua_m750-02" name="Mexico/Central America, El Salvador-Nicaragua, M7.5 to 8, km 2094 to 2639">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004314325 0.0003466447 0.0002781418 0.0002217699 0.0002598579</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_el-salvador-nicaragua_m750-03" name="Mexico/Central America, El Salvador-Nicaragua, M7.5 to 8, km 2403 to 2639">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.173 11.755 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.049 11.948 16.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -87.938 12.121 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005537298 0.0004503915 0.0003668598 0.0002982975 0.0002830012</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_el-salvador-nicaragua_m800-01" name="Mexico/Central America, El Salvador-Nicaragua, M8 to 8.3, km 2094 to 2545">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-87.105 10.978 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-86.943 11.144 16.15 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-86.798 11.293 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001632026 0.000137818 0.0001785598</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_el-salvador-nicaragua_m800-02" name="Mexico/Central America, El Salvador-Nicaragua, M8 to 8.3, km 2094 to 2639">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.000232678 3.104385e-05 2.871299e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_el-salvador-nicaragua_m800-03" name="Mexico/Central America, El Salvador-Nicaragua, M8 to 8.3, km 2189 to 2639">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.015 12.499 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.940 12.732 16.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.871 12.944 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001653633 0.0001395973 0.0001797564</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_el-salvador-nicaragua_m830-01" name="Mexico/Central America, El Salvador-Nicaragua, M8.3 to 9, km 2094 to 2639">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-86.536 10.335 8.89 -86.615 10.510 10.00 -86.673 10.582 10.00 -86.806 10.712 10.00 -87.508 11.334 10.00 -87.732 11.509 10.00 -87.972 11.662 10.00 -88.317 11.822 10.00 -89.099 12.142 10.00 -90.055 12.514 10.00 -90.402 12.641 10.00 -90.656 12.729 10.00 -90.741 12.754 9.89 -90.826 12.777 9.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-86.338 10.513 15.33 -86.446 10.662 16.13 -86.502 10.737 16.13 -86.636 10.869 16.12 -87.357 11.513 16.18 -87.593 11.691 16.20 -87.843 11.848 16.22 -88.197 12.019 16.32 -88.998 12.360 16.35 -89.980 12.748 16.46 -90.331 12.877 16.50 -90.578 12.961 16.48 -90.660 12.980 16.15 -90.744 12.995 15.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-86.159 10.672 25.00 -86.295 10.797 25.00 -86.348 10.876 25.00 -86.483 11.010 25.00 -87.222 11.672 25.00 -87.468 11.854 25.00 -87.727 12.015 25.00 -88.089 12.196 25.00 -88.906 12.557 25.00 -89.913 12.961 25.00 -90.265 13.092 25.00 -90.507 13.171 25.00 -90.587 13.185 24.43 -90.669 13.192 23.17</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.686</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>8.879011e-05 7.651764e-05 7.33443e-05 3.463688e-05 5.929033e-05 4.595519e-06 8.939194e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m650-01" name="Mexico/Central America, Costa Rica-west Panama, M6.5 to 7, km 2639 to 2676">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-86.391 10.019 7.52 -86.474 10.149 7.64 -86.536 10.335 8.89</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-86.157 10.235 14.26 -86.239 10.361 14.36 -86.338 10.513 15.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-85.947 10.429 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001363326 0.001081185 0.0008590135 0.0006839101 0.0005457764</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m650-02" name="Mexico/Central America, Costa Rica-west Panama, M6.5 to 7, km 2639 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.02331869 0.01853279 0.01475595 0.0117727 0.009414088</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m650-03" name="Mexico/Central America, Costa Rica-west Panama, M6.5 to 7, km 3134 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.953 7.735 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.773 7.914 15.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.607 8.079 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001291281 0.001024293 0.0008139915 0.0006481955 0.0005173675</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m700-01" name="Mexico/Central America, Costa Rica-west Panama, M7 to 7.5, km 2639 to 2714">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-86.169 9.759 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-85.942 9.991 14.26 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-85.737 10.200 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0007434318 0.0005995775 0.0004850039 0.0003933063 0.0003192759</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m700-02" name="Mexico/Central America, Costa Rica-west Panama, M7 to 7.5, km 2639 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.006747502 0.005419577 0.004364556 0.003522204 0.00284386</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m700-03" name="Mexico/Central America, Costa Rica-west Panama, M7 to 7.5, km 3098 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.181 7.982 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.035 8.144 14.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.907 8.288 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0009069906 0.0007306591 0.000590337 0.00047814 0.0003876697</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m750-01" name="Mexico/Central America, Costa Rica-west Panama, M7.5 to 8, km 2639 to 2837">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-85.233 9.207 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-85.087 9.455 14.28 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-84.956 9.677 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007938345 0.0007361264 0.0004720972 0.0004530818 0.0002739218</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m750-02" name="Mexico/Central America, Costa Rica-west Panama, M7.5 to 8, km 2639 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001294992 0.001620775 0.0005067233 0.0006384508 0.0001955069</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m750-03" name="Mexico/Central America, Costa Rica-west Panama, M7.5 to 8, km 2934 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.441 8.816 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.320 9.019 14.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.212 9.198 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007736845 0.0006766569 0.0004841618 0.0004548312 0.0002869991</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m800-01" name="Mexico/Central America, Costa Rica-west Panama, M8 to 8.3, km 2639 to 3054">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-83.514 8.216 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-83.387 8.380 14.77 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-83.275 8.524 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002499498 0.0003691767 6.928818e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m800-02" name="Mexico/Central America, Costa Rica-west Panama, M8 to 8.3, km 2639 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.570551e-05 2.227855e-05 4.916562e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m800-03" name="Mexico/Central America, Costa Rica-west Panama, M8 to 8.3, km 2737 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.016 9.615 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.799 9.858 14.29</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.603 10.078 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003418526 0.000483635 0.0001078399</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m830-01" name="Mexico/Central America, Costa Rica-west Panama, M8.3 to 8.4, km 2639 to 3162">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.793 7.538 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.599 7.722 16.30 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.418 7.892 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.285</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.860964e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m830-02" name="Mexico/Central America, Costa Rica-west Panama, M8.3 to 8.4, km 2639 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.285</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.621439e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m830-03" name="Mexico/Central America, Costa Rica-west Panama, M8.3 to 8.4, km 2646 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.511 10.262 8.39</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.299 10.453 14.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.107 10.624 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.285</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001208263</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="mexico-central-america_costa-rica-west-panama_m840-01" name="Mexico/Central America, Costa Rica-west Panama, M8.4 to 8.8, km 2639 to 3170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-82.749 7.484 7.50 -82.981 7.769 7.50 -83.039 7.842 7.50 -83.169 7.974 7.50 -83.549 8.240 7.50 -83.999 8.560 7.50 -84.639 8.930 7.50 -85.046 9.133 7.50 -85.297 9.233 7.50 -85.631 9.365 7.50 -85.791 9.448 7.50 -85.939 9.547 7.50 -86.139 9.726 7.50 -86.376 9.995 7.50 -86.474 10.149 7.64 -86.536 10.335 8.89</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-82.551 7.669 16.40 -82.803 7.948 15.85 -82.871 8.016 15.50 -83.024 8.136 14.92 -83.423 8.405 14.76 -83.875 8.743 14.67 -84.518 9.142 14.39 -84.913 9.372 14.23 -85.147 9.484 14.29 -85.451 9.621 14.35 -85.594 9.702 14.33 -85.728 9.796 14.30 -85.914 9.960 14.27 -86.143 10.212 14.25 -86.239 10.361 14.36 -86.338 10.513 15.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-82.366 7.841 25.00 -82.640 8.111 25.00 -82.717 8.175 25.00 -82.895 8.280 25.00 -83.313 8.548 25.00 -83.766 8.903 25.00 -84.412 9.329 25.00 -84.794 9.584 25.00 -85.012 9.708 25.00 -85.287 9.852 25.00 -85.415 9.931 25.00 -85.537 10.020 25.00 -85.710 10.171 25.00 -85.932 10.407 25.00 -86.027 10.552 25.00 -86.159 10.672 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.45" binWidth="0.1"><occurRates>0.0001210454 9.671993e-05 0.0001654975 3.091213e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
