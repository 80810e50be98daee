<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Izu-Bonin: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="izu-bonin_izu-bonin_m650-01" name="Izu-Bonin, M6.5 to 7, km 0 to 33">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.052 24.514 12.50 143.124 24.405 12.50 143.240 24.252 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.850 24.426 17.13 142.920 24.309 17.11 143.032 24.149 17.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.666 24.346 24.46 142.733 24.221 24.43 142.841 24.054 24.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.506 24.276 35.00 142.570 24.144 35.00 142.674 23.970 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00066531 0.000530283 0.0004235282 0.0003386162 0.0002703916</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m650-02" name="Izu-Bonin, M6.5 to 7, km 0 to 113">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.724 25.255 12.50 142.794 25.028 12.50 142.871 24.837 12.50 143.015 24.570 12.50 143.124 24.405 12.50 143.240 24.252 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.520 25.231 17.29 142.594 24.986 17.23 142.673 24.779 17.21 142.814 24.487 17.14 142.920 24.309 17.11 143.032 24.149 17.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.334 25.210 24.71 142.413 24.949 24.63 142.493 24.726 24.57 142.631 24.411 24.47 142.733 24.221 24.43 142.841 24.054 24.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.175 25.191 35.00 142.257 24.916 35.00 142.339 24.680 35.00 142.473 24.345 35.00 142.570 24.144 35.00 142.674 23.970 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002880005 0.002304685 0.00184788 0.001482788 0.001187791</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m650-03" name="Izu-Bonin, M6.5 to 7, km 100 to 540">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.569 29.003 12.50 142.667 28.762 12.50 142.815 28.340 12.50 142.892 27.999 12.50 142.926 27.743 12.50 142.935 27.485 12.50 142.908 27.227 12.50 142.843 26.970 12.50 142.689 26.551 12.50 142.619 26.296 12.50 142.596 26.024 12.50 142.606 25.831 12.50 142.634 25.632 12.50 142.702 25.328 12.50 142.763 25.128 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.256 28.914 16.87 142.348 28.668 16.85 142.481 28.253 16.81 142.550 27.932 16.82 142.583 27.693 16.83 142.598 27.453 16.82 142.588 27.211 16.85 142.550 26.968 16.95 142.445 26.564 17.30 142.394 26.311 17.48 142.379 26.037 17.52 142.393 25.840 17.49 142.423 25.633 17.41 142.496 25.310 17.31 142.561 25.094 17.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.965 28.830 23.94 142.050 28.579 23.84 142.170 28.171 23.69 142.231 27.867 23.64 142.262 27.645 23.63 142.283 27.422 23.69 142.289 27.195 23.87 142.277 26.965 24.17 142.220 26.575 24.78 142.188 26.325 25.04 142.182 26.050 25.10 142.198 25.848 25.04 142.231 25.633 24.92 142.309 25.293 24.73 142.378 25.064 24.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.703 28.754 35.00 141.782 28.498 35.00 141.889 28.096 35.00 141.942 27.809 35.00 141.972 27.602 35.00 141.999 27.393 35.00 142.021 27.180 35.00 142.032 26.962 35.00 142.020 26.585 35.00 142.005 26.338 35.00 142.007 26.060 35.00 142.026 25.855 35.00 142.063 25.633 35.00 142.148 25.279 35.00 142.221 25.037 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.02218239 0.01774672 0.01422634 0.01141366 0.009141181</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m650-04" name="Izu-Bonin, M6.5 to 7, km 522 to 770">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.044 31.031 12.50 142.033 30.963 12.50 142.029 30.777 12.50 142.051 30.594 12.50 142.202 30.066 12.50 142.357 29.538 12.50 142.563 29.018 12.50 142.632 28.848 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.713 30.987 16.82 141.706 30.918 16.81 141.709 30.727 16.87 141.737 30.540 16.88 141.894 30.005 16.78 142.053 29.469 16.84 142.251 28.929 16.87 142.316 28.755 16.86</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.405 30.945 23.82 141.401 30.875 23.86 141.412 30.680 23.98 141.444 30.489 24.02 141.608 29.949 23.88 141.770 29.404 23.96 141.960 28.845 23.95 142.020 28.668 23.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.127 30.907 35.00 141.127 30.836 35.00 141.145 30.636 35.00 141.182 30.442 35.00 141.353 29.897 35.00 141.516 29.345 35.00 141.698 28.769 35.00 141.754 28.589 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01425593 0.01140739 0.009146218 0.007339209 0.005878852</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m650-05" name="Izu-Bonin, M6.5 to 7, km 752 to 1123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.721 34.207 12.50 141.732 33.936 12.50 141.771 33.666 12.50 141.821 33.489 12.50 141.989 33.050 12.50 142.006 32.510 13.63 142.072 32.063 13.23 142.059 31.790 13.39 142.110 31.431 12.50 142.033 30.963 12.50 142.031 30.870 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.351 34.193 16.95 141.365 33.919 17.03 141.406 33.644 17.04 141.456 33.465 16.95 141.613 33.025 16.68 141.649 32.485 17.63 141.715 32.034 17.37 141.719 31.760 17.61 141.757 31.395 16.84 141.706 30.918 16.81 141.708 30.823 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.004 34.178 23.97 141.021 33.902 24.12 141.065 33.623 24.22 141.116 33.441 24.13 141.260 32.999 23.46 141.314 32.460 23.83 141.379 32.005 23.68 141.401 31.731 24.05 141.427 31.361 23.58 141.401 30.875 23.86 141.406 30.777 23.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.689 34.164 35.00 140.708 33.885 35.00 140.754 33.602 35.00 140.806 33.418 35.00 140.942 32.976 35.00 141.013 32.437 35.00 141.077 31.979 35.00 141.115 31.704 35.00 141.131 31.329 35.00 141.127 30.836 35.00 141.136 30.736 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.02687782 0.02150667 0.01724317 0.01383606 0.01108254</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m650-06" name="Izu-Bonin, M6.5 to 7, km 1087 to 1123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.721 34.207 12.50 141.732 33.936 12.50 141.739 33.884 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.351 34.193 16.95 141.365 33.919 17.03 141.373 33.866 17.03</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.004 34.178 23.97 141.021 33.902 24.12 141.029 33.848 24.14</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.689 34.164 35.00 140.708 33.885 35.00 140.717 33.830 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001932279 0.00153809 0.001226604 0.0009792424 0.000781186</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m700-01" name="Izu-Bonin, M7 to 7.5, km 0 to 63">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.906 24.772 12.50 143.015 24.570 12.50 143.124 24.405 12.50 143.240 24.252 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.707 24.708 17.19 142.814 24.487 17.14 142.920 24.309 17.11 143.032 24.149 17.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.527 24.650 24.54 142.631 24.411 24.47 142.733 24.221 24.43 142.841 24.054 24.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.372 24.599 35.00 142.473 24.345 35.00 142.570 24.144 35.00 142.674 23.970 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>3.396002e-05 3.048558e-05 1.983899e-05 1.592674e-05 1.282636e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m700-02" name="Izu-Bonin, M7 to 7.5, km 0 to 136">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.667 25.484 12.50 142.702 25.328 12.50 142.794 25.028 12.50 142.871 24.837 12.50 143.015 24.570 12.50 143.124 24.405 12.50 143.240 24.252 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.458 25.476 17.36 142.496 25.310 17.31 142.594 24.986 17.23 142.673 24.779 17.21 142.814 24.487 17.14 142.920 24.309 17.11 143.032 24.149 17.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.269 25.468 24.83 142.309 25.293 24.73 142.413 24.949 24.63 142.493 24.726 24.57 142.631 24.411 24.47 142.733 24.221 24.43 142.841 24.054 24.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.105 25.461 35.00 142.148 25.279 35.00 142.257 24.916 35.00 142.339 24.680 35.00 142.473 24.345 35.00 142.570 24.144 35.00 142.674 23.970 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001540421 0.001841345 0.0006425621 0.0005150587 0.0004140103</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m700-03" name="Izu-Bonin, M7 to 7.5, km 100 to 557">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.510 29.153 12.50 142.563 29.018 12.50 142.667 28.762 12.50 142.815 28.340 12.50 142.892 27.999 12.50 142.926 27.743 12.50 142.935 27.485 12.50 142.908 27.227 12.50 142.843 26.970 12.50 142.689 26.551 12.50 142.619 26.296 12.50 142.596 26.024 12.50 142.606 25.831 12.50 142.634 25.632 12.50 142.702 25.328 12.50 142.763 25.128 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.200 29.069 16.87 142.251 28.929 16.87 142.348 28.668 16.85 142.481 28.253 16.81 142.550 27.932 16.82 142.583 27.693 16.83 142.598 27.453 16.82 142.588 27.211 16.85 142.550 26.968 16.95 142.445 26.564 17.30 142.394 26.311 17.48 142.379 26.037 17.52 142.393 25.840 17.49 142.423 25.633 17.41 142.496 25.310 17.31 142.561 25.094 17.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.911 28.990 23.95 141.960 28.845 23.95 142.050 28.579 23.84 142.170 28.171 23.69 142.231 27.867 23.64 142.262 27.645 23.63 142.283 27.422 23.69 142.289 27.195 23.87 142.277 26.965 24.17 142.220 26.575 24.78 142.188 26.325 25.04 142.182 26.050 25.10 142.198 25.848 25.04 142.231 25.633 24.92 142.309 25.293 24.73 142.378 25.064 24.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.651 28.918 35.00 141.698 28.769 35.00 141.782 28.498 35.00 141.889 28.096 35.00 141.942 27.809 35.00 141.972 27.602 35.00 141.999 27.393 35.00 142.021 27.180 35.00 142.032 26.962 35.00 142.020 26.585 35.00 142.005 26.338 35.00 142.007 26.060 35.00 142.026 25.855 35.00 142.063 25.633 35.00 142.148 25.279 35.00 142.221 25.037 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.006989383 0.008645015 0.002751397 0.002205191 0.001772414</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m700-04" name="Izu-Bonin, M7 to 7.5, km 512 to 786">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.070 31.187 12.50 142.033 30.963 12.50 142.029 30.777 12.50 142.051 30.594 12.50 142.202 30.066 12.50 142.357 29.538 12.50 142.563 29.018 12.50 142.667 28.762 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.731 31.146 16.83 141.706 30.918 16.81 141.709 30.727 16.87 141.737 30.540 16.88 141.894 30.005 16.78 142.053 29.469 16.84 142.251 28.929 16.87 142.348 28.668 16.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.414 31.107 23.72 141.401 30.875 23.86 141.412 30.680 23.98 141.444 30.489 24.02 141.608 29.949 23.88 141.770 29.404 23.96 141.960 28.845 23.95 142.050 28.579 23.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.129 31.072 35.00 141.127 30.836 35.00 141.145 30.636 35.00 141.182 30.442 35.00 141.353 29.897 35.00 141.516 29.345 35.00 141.698 28.769 35.00 141.782 28.498 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.004604183 0.005673294 0.001825951 0.001463859 0.001176911</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m700-05" name="Izu-Bonin, M7 to 7.5, km 742 to 1123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.721 34.207 12.50 141.732 33.936 12.50 141.771 33.666 12.50 141.821 33.489 12.50 141.989 33.050 12.50 142.006 32.510 13.63 142.072 32.063 13.23 142.059 31.790 13.39 142.110 31.431 12.50 142.033 30.963 12.50 142.029 30.777 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.351 34.193 16.95 141.365 33.919 17.03 141.406 33.644 17.04 141.456 33.465 16.95 141.613 33.025 16.68 141.649 32.485 17.63 141.715 32.034 17.37 141.719 31.760 17.61 141.757 31.395 16.84 141.706 30.918 16.81 141.709 30.727 16.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.004 34.178 23.97 141.021 33.902 24.12 141.065 33.623 24.22 141.116 33.441 24.13 141.260 32.999 23.46 141.314 32.460 23.83 141.379 32.005 23.68 141.401 31.731 24.05 141.427 31.361 23.58 141.401 30.875 23.86 141.412 30.680 23.98</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.689 34.164 35.00 140.708 33.885 35.00 140.754 33.602 35.00 140.806 33.418 35.00 140.942 32.976 35.00 141.013 32.437 35.00 141.077 31.979 35.00 141.115 31.704 35.00 141.131 31.329 35.00 141.127 30.836 35.00 141.145 30.636 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.008239321 0.0102657 0.003202141 0.002566392 0.002062674</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m700-06" name="Izu-Bonin, M7 to 7.5, km 1053 to 1123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.721 34.207 12.50 141.732 33.936 12.50 141.771 33.666 12.50 141.797 33.574 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.351 34.193 16.95 141.365 33.919 17.03 141.406 33.644 17.04 141.433 33.550 16.99</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.004 34.178 23.97 141.021 33.902 24.12 141.065 33.623 24.22 141.092 33.527 24.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.689 34.164 35.00 140.708 33.885 35.00 140.754 33.602 35.00 140.782 33.506 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001147346 0.0012057 0.000570335 0.0004570787 0.0003673313</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m750-01" name="Izu-Bonin, M7.5 to 8, km 0 to 167">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.612 25.794 12.50 142.634 25.632 12.50 142.702 25.328 12.50 142.794 25.028 12.50 142.871 24.837 12.50 143.015 24.570 12.50 143.124 24.405 12.50 143.240 24.252 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.398 25.801 17.47 142.423 25.633 17.41 142.496 25.310 17.31 142.594 24.986 17.23 142.673 24.779 17.21 142.814 24.487 17.14 142.920 24.309 17.11 143.032 24.149 17.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.204 25.807 25.02 142.231 25.633 24.92 142.309 25.293 24.73 142.413 24.949 24.63 142.493 24.726 24.57 142.631 24.411 24.47 142.733 24.221 24.43 142.841 24.054 24.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.033 25.813 35.00 142.063 25.633 35.00 142.148 25.279 35.00 142.257 24.916 35.00 142.339 24.680 35.00 142.473 24.345 35.00 142.570 24.144 35.00 142.674 23.970 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002790385 0.0002284843 0.0001876954 0.000154454 0.0001268732</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m750-02" name="Izu-Bonin, M7.5 to 8, km 0 to 201">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.604 26.122 12.50 142.596 26.024 12.50 142.606 25.831 12.50 142.634 25.632 12.50 142.702 25.328 12.50 142.794 25.028 12.50 142.871 24.837 12.50 143.015 24.570 12.50 143.124 24.405 12.50 143.240 24.252 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.385 26.137 17.51 142.379 26.037 17.52 142.393 25.840 17.49 142.423 25.633 17.41 142.496 25.310 17.31 142.594 24.986 17.23 142.673 24.779 17.21 142.814 24.487 17.14 142.920 24.309 17.11 143.032 24.149 17.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.184 26.149 25.08 142.182 26.050 25.10 142.198 25.848 25.04 142.231 25.633 24.92 142.309 25.293 24.73 142.413 24.949 24.63 142.493 24.726 24.57 142.631 24.411 24.47 142.733 24.221 24.43 142.841 24.054 24.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.006 26.161 35.00 142.007 26.060 35.00 142.026 25.855 35.00 142.063 25.633 35.00 142.148 25.279 35.00 142.257 24.916 35.00 142.339 24.680 35.00 142.473 24.345 35.00 142.570 24.144 35.00 142.674 23.970 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002088727 0.0001662065 0.0001325497 0.0001058658 8.453212e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m750-03" name="Izu-Bonin, M7.5 to 8, km 100 to 602">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.357 29.540 12.50 142.563 29.018 12.50 142.667 28.762 12.50 142.815 28.340 12.50 142.892 27.999 12.50 142.926 27.743 12.50 142.935 27.485 12.50 142.908 27.227 12.50 142.843 26.970 12.50 142.689 26.551 12.50 142.619 26.296 12.50 142.596 26.024 12.50 142.606 25.831 12.50 142.634 25.632 12.50 142.702 25.328 12.50 142.763 25.128 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.053 29.470 16.84 142.251 28.929 16.87 142.348 28.668 16.85 142.481 28.253 16.81 142.550 27.932 16.82 142.583 27.693 16.83 142.598 27.453 16.82 142.588 27.211 16.85 142.550 26.968 16.95 142.445 26.564 17.30 142.394 26.311 17.48 142.379 26.037 17.52 142.393 25.840 17.49 142.423 25.633 17.41 142.496 25.310 17.31 142.561 25.094 17.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.769 29.405 23.96 141.960 28.845 23.95 142.050 28.579 23.84 142.170 28.171 23.69 142.231 27.867 23.64 142.262 27.645 23.63 142.283 27.422 23.69 142.289 27.195 23.87 142.277 26.965 24.17 142.220 26.575 24.78 142.188 26.325 25.04 142.182 26.050 25.10 142.198 25.848 25.04 142.231 25.633 24.92 142.309 25.293 24.73 142.378 25.064 24.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.516 29.346 35.00 141.698 28.769 35.00 141.782 28.498 35.00 141.889 28.096 35.00 141.942 27.809 35.00 141.972 27.602 35.00 141.999 27.393 35.00 142.021 27.180 35.00 142.032 26.962 35.00 142.020 26.585 35.00 142.005 26.338 35.00 142.007 26.060 35.00 142.026 25.855 35.00 142.063 25.633 35.00 142.148 25.279 35.00 142.221 25.037 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001360628 0.001100768 0.0008931915 0.0007259587 0.0005891997</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m750-04" name="Izu-Bonin, M7.5 to 8, km 501 to 841">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.074 31.687 13.13 142.110 31.431 12.50 142.033 30.963 12.50 142.029 30.777 12.50 142.051 30.594 12.50 142.202 30.066 12.50 142.357 29.538 12.50 142.563 29.018 12.50 142.667 28.762 12.50 142.697 28.678 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.730 31.655 17.39 141.757 31.395 16.84 141.706 30.918 16.81 141.709 30.727 16.87 141.737 30.540 16.88 141.894 30.005 16.78 142.053 29.469 16.84 142.251 28.929 16.87 142.348 28.668 16.85 142.375 28.585 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.409 31.625 23.91 141.427 31.361 23.58 141.401 30.875 23.86 141.412 30.680 23.98 141.444 30.489 24.02 141.608 29.949 23.88 141.770 29.404 23.96 141.960 28.845 23.95 142.050 28.579 23.84 142.074 28.498 23.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.120 31.597 35.00 141.131 31.329 35.00 141.127 30.836 35.00 141.145 30.636 35.00 141.182 30.442 35.00 141.353 29.897 35.00 141.516 29.345 35.00 141.698 28.769 35.00 141.782 28.498 35.00 141.803 28.418 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001065399 0.0008621195 0.0006997079 0.0005687962 0.0004616305</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m750-05" name="Izu-Bonin, M7.5 to 8, km 742 to 1123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.721 34.207 12.50 141.732 33.936 12.50 141.771 33.666 12.50 141.821 33.489 12.50 141.989 33.050 12.50 142.006 32.510 13.63 142.072 32.063 13.23 142.059 31.790 13.39 142.110 31.431 12.50 142.033 30.963 12.50 142.029 30.777 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.351 34.193 16.95 141.365 33.919 17.03 141.406 33.644 17.04 141.456 33.465 16.95 141.613 33.025 16.68 141.649 32.485 17.63 141.715 32.034 17.37 141.719 31.760 17.61 141.757 31.395 16.84 141.706 30.918 16.81 141.709 30.727 16.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.004 34.178 23.97 141.021 33.902 24.12 141.065 33.623 24.22 141.116 33.441 24.13 141.260 32.999 23.46 141.314 32.460 23.83 141.379 32.005 23.68 141.401 31.731 24.05 141.427 31.361 23.58 141.401 30.875 23.86 141.412 30.680 23.98</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.689 34.164 35.00 140.708 33.885 35.00 140.754 33.602 35.00 140.806 33.418 35.00 140.942 32.976 35.00 141.013 32.437 35.00 141.077 31.979 35.00 141.115 31.704 35.00 141.131 31.329 35.00 141.127 30.836 35.00 141.145 30.636 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001170574 0.0009450912 0.0007652381 0.000620564 0.0005024637</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m750-06" name="Izu-Bonin, M7.5 to 8, km 983 to 1123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.721 34.207 12.50 141.732 33.936 12.50 141.771 33.666 12.50 141.821 33.489 12.50 141.989 33.050 12.50 141.992 32.957 12.69</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.351 34.193 16.95 141.365 33.919 17.03 141.406 33.644 17.04 141.456 33.465 16.95 141.613 33.025 16.68 141.619 32.932 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.004 34.178 23.97 141.021 33.902 24.12 141.065 33.623 24.22 141.116 33.441 24.13 141.260 32.999 23.46 141.269 32.906 23.53</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.689 34.164 35.00 140.708 33.885 35.00 140.754 33.602 35.00 140.806 33.418 35.00 140.942 32.976 35.00 140.954 32.883 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005971354 0.0004847318 0.0003947346 0.0003221183 0.0002627108</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m800-01" name="Izu-Bonin, M8 to 8.3, km 0 to 336">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.913 27.269 12.50 142.908 27.227 12.50 142.843 26.970 12.50 142.689 26.551 12.50 142.619 26.296 12.50 142.596 26.024 12.50 142.606 25.831 12.50 142.634 25.632 12.50 142.702 25.328 12.50 142.794 25.028 12.50 142.871 24.837 12.50 143.015 24.570 12.50 143.124 24.405 12.50 143.240 24.252 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.590 27.250 16.85 142.588 27.211 16.85 142.550 26.968 16.95 142.445 26.564 17.30 142.394 26.311 17.48 142.379 26.037 17.52 142.393 25.840 17.49 142.423 25.633 17.41 142.496 25.310 17.31 142.594 24.986 17.23 142.673 24.779 17.21 142.814 24.487 17.14 142.920 24.309 17.11 143.032 24.149 17.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.288 27.232 23.84 142.289 27.195 23.87 142.277 26.965 24.17 142.220 26.575 24.78 142.188 26.325 25.04 142.182 26.050 25.10 142.198 25.848 25.04 142.231 25.633 24.92 142.309 25.293 24.73 142.413 24.949 24.63 142.493 24.726 24.57 142.631 24.411 24.47 142.733 24.221 24.43 142.841 24.054 24.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.017 27.215 35.00 142.021 27.180 35.00 142.032 26.962 35.00 142.020 26.585 35.00 142.005 26.338 35.00 142.007 26.060 35.00 142.026 25.855 35.00 142.063 25.633 35.00 142.148 25.279 35.00 142.257 24.916 35.00 142.339 24.680 35.00 142.473 24.345 35.00 142.570 24.144 35.00 142.674 23.970 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001899394 0.0002247979 9.327625e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m800-02" name="Izu-Bonin, M8 to 8.3, km 0 to 480">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.761 28.493 12.50 142.815 28.340 12.50 142.892 27.999 12.50 142.926 27.743 12.50 142.935 27.485 12.50 142.908 27.227 12.50 142.843 26.970 12.50 142.689 26.551 12.50 142.619 26.296 12.50 142.596 26.024 12.50 142.606 25.831 12.50 142.634 25.632 12.50 142.702 25.328 12.50 142.794 25.028 12.50 142.871 24.837 12.50 143.015 24.570 12.50 143.124 24.405 12.50 143.240 24.252 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.433 28.403 16.83 142.481 28.253 16.81 142.550 27.932 16.82 142.583 27.693 16.83 142.598 27.453 16.82 142.588 27.211 16.85 142.550 26.968 16.95 142.445 26.564 17.30 142.394 26.311 17.48 142.379 26.037 17.52 142.393 25.840 17.49 142.423 25.633 17.41 142.496 25.310 17.31 142.594 24.986 17.23 142.673 24.779 17.21 142.814 24.487 17.14 142.920 24.309 17.11 143.032 24.149 17.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.127 28.319 23.75 142.170 28.171 23.69 142.231 27.867 23.64 142.262 27.645 23.63 142.283 27.422 23.69 142.289 27.195 23.87 142.277 26.965 24.17 142.220 26.575 24.78 142.188 26.325 25.04 142.182 26.050 25.10 142.198 25.848 25.04 142.231 25.633 24.92 142.309 25.293 24.73 142.413 24.949 24.63 142.493 24.726 24.57 142.631 24.411 24.47 142.733 24.221 24.43 142.841 24.054 24.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.850 28.242 35.00 141.889 28.096 35.00 141.942 27.809 35.00 141.972 27.602 35.00 141.999 27.393 35.00 142.021 27.180 35.00 142.032 26.962 35.00 142.020 26.585 35.00 142.005 26.338 35.00 142.007 26.060 35.00 142.026 25.855 35.00 142.063 25.633 35.00 142.148 25.279 35.00 142.257 24.916 35.00 142.339 24.680 35.00 142.473 24.345 35.00 142.570 24.144 35.00 142.674 23.970 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002421687 0.0003297643 9.541684e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m800-03" name="Izu-Bonin, M8 to 8.3, km 251 to 809">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.104 31.398 12.50 142.033 30.963 12.50 142.029 30.777 12.50 142.051 30.594 12.50 142.202 30.066 12.50 142.357 29.538 12.50 142.563 29.018 12.50 142.667 28.762 12.50 142.815 28.340 12.50 142.892 27.999 12.50 142.926 27.743 12.50 142.935 27.485 12.50 142.908 27.227 12.50 142.843 26.970 12.50 142.689 26.551 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.754 31.362 16.84 141.706 30.918 16.81 141.709 30.727 16.87 141.737 30.540 16.88 141.894 30.005 16.78 142.053 29.469 16.84 142.251 28.929 16.87 142.348 28.668 16.85 142.481 28.253 16.81 142.550 27.932 16.82 142.583 27.693 16.83 142.598 27.453 16.82 142.588 27.211 16.85 142.550 26.968 16.95 142.445 26.564 17.30</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.426 31.327 23.60 141.401 30.875 23.86 141.412 30.680 23.98 141.444 30.489 24.02 141.608 29.949 23.88 141.770 29.404 23.96 141.960 28.845 23.95 142.050 28.579 23.84 142.170 28.171 23.69 142.231 27.867 23.64 142.262 27.645 23.63 142.283 27.422 23.69 142.289 27.195 23.87 142.277 26.965 24.17 142.220 26.575 24.78</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.130 31.295 35.00 141.127 30.836 35.00 141.145 30.636 35.00 141.182 30.442 35.00 141.353 29.897 35.00 141.516 29.345 35.00 141.698 28.769 35.00 141.782 28.498 35.00 141.889 28.096 35.00 141.942 27.809 35.00 141.972 27.602 35.00 141.999 27.393 35.00 142.021 27.180 35.00 142.032 26.962 35.00 142.020 26.585 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004434552 0.0005758507 0.000190389</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m800-04" name="Izu-Bonin, M8 to 8.3, km 612 to 1123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.721 34.207 12.50 141.732 33.936 12.50 141.771 33.666 12.50 141.821 33.489 12.50 141.989 33.050 12.50 142.006 32.510 13.63 142.072 32.063 13.23 142.059 31.790 13.39 142.110 31.431 12.50 142.033 30.963 12.50 142.029 30.777 12.50 142.051 30.594 12.50 142.202 30.066 12.50 142.331 29.626 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.351 34.193 16.95 141.365 33.919 17.03 141.406 33.644 17.04 141.456 33.465 16.95 141.613 33.025 16.68 141.649 32.485 17.63 141.715 32.034 17.37 141.719 31.760 17.61 141.757 31.395 16.84 141.706 30.918 16.81 141.709 30.727 16.87 141.737 30.540 16.88 141.894 30.005 16.78 142.027 29.559 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.004 34.178 23.97 141.021 33.902 24.12 141.065 33.623 24.22 141.116 33.441 24.13 141.260 32.999 23.46 141.314 32.460 23.83 141.379 32.005 23.68 141.401 31.731 24.05 141.427 31.361 23.58 141.401 30.875 23.86 141.412 30.680 23.98 141.444 30.489 24.02 141.608 29.949 23.88 141.743 29.495 23.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.689 34.164 35.00 140.708 33.885 35.00 140.754 33.602 35.00 140.806 33.418 35.00 140.942 32.976 35.00 141.013 32.437 35.00 141.077 31.979 35.00 141.115 31.704 35.00 141.131 31.329 35.00 141.127 30.836 35.00 141.145 30.636 35.00 141.182 30.442 35.00 141.353 29.897 35.00 141.489 29.437 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0005149435 0.0007070499 0.0002006537</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m800-05" name="Izu-Bonin, M8 to 8.3, km 878 to 1123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.721 34.207 12.50 141.732 33.936 12.50 141.771 33.666 12.50 141.821 33.489 12.50 141.989 33.050 12.50 142.006 32.510 13.63 142.072 32.063 13.23 142.070 32.021 13.26</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.351 34.193 16.95 141.365 33.919 17.03 141.406 33.644 17.04 141.456 33.465 16.95 141.613 33.025 16.68 141.649 32.485 17.63 141.715 32.034 17.37 141.715 31.992 17.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.004 34.178 23.97 141.021 33.902 24.12 141.065 33.623 24.22 141.116 33.441 24.13 141.260 32.999 23.46 141.314 32.460 23.83 141.379 32.005 23.68 141.382 31.964 23.74</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.689 34.164 35.00 140.708 33.885 35.00 140.754 33.602 35.00 140.806 33.418 35.00 140.942 32.976 35.00 141.013 32.437 35.00 141.077 31.979 35.00 141.083 31.937 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.000243618 0.0002768626 0.0001254892</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m830-01" name="Izu-Bonin, M8.3 to 8.5, km 0 to 492">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.726 28.594 12.50 142.815 28.340 12.50 142.892 27.999 12.50 142.926 27.743 12.50 142.935 27.485 12.50 142.908 27.227 12.50 142.843 26.970 12.50 142.689 26.551 12.50 142.619 26.296 12.50 142.596 26.024 12.50 142.606 25.831 12.50 142.634 25.632 12.50 142.702 25.328 12.50 142.794 25.028 12.50 142.871 24.837 12.50 143.015 24.570 12.50 143.124 24.405 12.50 143.240 24.252 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.401 28.503 16.83 142.481 28.253 16.81 142.550 27.932 16.82 142.583 27.693 16.83 142.598 27.453 16.82 142.588 27.211 16.85 142.550 26.968 16.95 142.445 26.564 17.30 142.394 26.311 17.48 142.379 26.037 17.52 142.393 25.840 17.49 142.423 25.633 17.41 142.496 25.310 17.31 142.594 24.986 17.23 142.673 24.779 17.21 142.814 24.487 17.14 142.920 24.309 17.11 143.032 24.149 17.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.098 28.417 23.78 142.170 28.171 23.69 142.231 27.867 23.64 142.262 27.645 23.63 142.283 27.422 23.69 142.289 27.195 23.87 142.277 26.965 24.17 142.220 26.575 24.78 142.188 26.325 25.04 142.182 26.050 25.10 142.198 25.848 25.04 142.231 25.633 24.92 142.309 25.293 24.73 142.413 24.949 24.63 142.493 24.726 24.57 142.631 24.411 24.47 142.733 24.221 24.43 142.841 24.054 24.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.825 28.338 35.00 141.889 28.096 35.00 141.942 27.809 35.00 141.972 27.602 35.00 141.999 27.393 35.00 142.021 27.180 35.00 142.032 26.962 35.00 142.020 26.585 35.00 142.005 26.338 35.00 142.007 26.060 35.00 142.026 25.855 35.00 142.063 25.633 35.00 142.148 25.279 35.00 142.257 24.916 35.00 142.339 24.680 35.00 142.473 24.345 35.00 142.570 24.144 35.00 142.674 23.970 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001405977 0.0001121433</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m830-02" name="Izu-Bonin, M8.3 to 8.5, km 0 to 730">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.042 30.667 12.50 142.051 30.594 12.50 142.202 30.066 12.50 142.357 29.538 12.50 142.563 29.018 12.50 142.667 28.762 12.50 142.815 28.340 12.50 142.892 27.999 12.50 142.926 27.743 12.50 142.935 27.485 12.50 142.908 27.227 12.50 142.843 26.970 12.50 142.689 26.551 12.50 142.619 26.296 12.50 142.596 26.024 12.50 142.606 25.831 12.50 142.634 25.632 12.50 142.702 25.328 12.50 142.794 25.028 12.50 142.871 24.837 12.50 143.015 24.570 12.50 143.124 24.405 12.50 143.240 24.252 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.726 30.615 16.88 141.737 30.540 16.88 141.894 30.005 16.78 142.053 29.469 16.84 142.251 28.929 16.87 142.348 28.668 16.85 142.481 28.253 16.81 142.550 27.932 16.82 142.583 27.693 16.83 142.598 27.453 16.82 142.588 27.211 16.85 142.550 26.968 16.95 142.445 26.564 17.30 142.394 26.311 17.48 142.379 26.037 17.52 142.393 25.840 17.49 142.423 25.633 17.41 142.496 25.310 17.31 142.594 24.986 17.23 142.673 24.779 17.21 142.814 24.487 17.14 142.920 24.309 17.11 143.032 24.149 17.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.431 30.565 24.00 141.444 30.489 24.02 141.608 29.949 23.88 141.770 29.404 23.96 141.960 28.845 23.95 142.050 28.579 23.84 142.170 28.171 23.69 142.231 27.867 23.64 142.262 27.645 23.63 142.283 27.422 23.69 142.289 27.195 23.87 142.277 26.965 24.17 142.220 26.575 24.78 142.188 26.325 25.04 142.182 26.050 25.10 142.198 25.848 25.04 142.231 25.633 24.92 142.309 25.293 24.73 142.413 24.949 24.63 142.493 24.726 24.57 142.631 24.411 24.47 142.733 24.221 24.43 142.841 24.054 24.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.167 30.520 35.00 141.182 30.442 35.00 141.353 29.897 35.00 141.516 29.345 35.00 141.698 28.769 35.00 141.782 28.498 35.00 141.889 28.096 35.00 141.942 27.809 35.00 141.972 27.602 35.00 141.999 27.393 35.00 142.021 27.180 35.00 142.032 26.962 35.00 142.020 26.585 35.00 142.005 26.338 35.00 142.007 26.060 35.00 142.026 25.855 35.00 142.063 25.633 35.00 142.148 25.279 35.00 142.257 24.916 35.00 142.339 24.680 35.00 142.473 24.345 35.00 142.570 24.144 35.00 142.674 23.970 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>3.682255e-05 2.917026e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m830-03" name="Izu-Bonin, M8.3 to 8.5, km 371 to 1008">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.938 33.184 12.50 141.989 33.050 12.50 142.006 32.510 13.63 142.072 32.063 13.23 142.059 31.790 13.39 142.110 31.431 12.50 142.033 30.963 12.50 142.029 30.777 12.50 142.051 30.594 12.50 142.202 30.066 12.50 142.357 29.538 12.50 142.563 29.018 12.50 142.667 28.762 12.50 142.815 28.340 12.50 142.892 27.999 12.50 142.926 27.743 12.50 142.932 27.571 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.565 33.158 16.76 141.613 33.025 16.68 141.649 32.485 17.63 141.715 32.034 17.37 141.719 31.760 17.61 141.757 31.395 16.84 141.706 30.918 16.81 141.709 30.727 16.87 141.737 30.540 16.88 141.894 30.005 16.78 142.053 29.469 16.84 142.251 28.929 16.87 142.348 28.668 16.85 142.481 28.253 16.81 142.550 27.932 16.82 142.583 27.693 16.83 142.593 27.533 16.82</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.216 33.133 23.67 141.260 32.999 23.46 141.314 32.460 23.83 141.379 32.005 23.68 141.401 31.731 24.05 141.427 31.361 23.58 141.401 30.875 23.86 141.412 30.680 23.98 141.444 30.489 24.02 141.608 29.949 23.88 141.770 29.404 23.96 141.960 28.845 23.95 142.050 28.579 23.84 142.170 28.171 23.69 142.231 27.867 23.64 142.262 27.645 23.63 142.276 27.496 23.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.901 33.110 35.00 140.942 32.976 35.00 141.013 32.437 35.00 141.077 31.979 35.00 141.115 31.704 35.00 141.131 31.329 35.00 141.127 30.836 35.00 141.145 30.636 35.00 141.182 30.442 35.00 141.353 29.897 35.00 141.516 29.345 35.00 141.698 28.769 35.00 141.782 28.498 35.00 141.889 28.096 35.00 141.942 27.809 35.00 141.972 27.602 35.00 141.990 27.463 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001010548 8.009575e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m830-04" name="Izu-Bonin, M8.3 to 8.5, km 672 to 1123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.721 34.207 12.50 141.732 33.936 12.50 141.771 33.666 12.50 141.821 33.489 12.50 141.989 33.050 12.50 142.006 32.510 13.63 142.072 32.063 13.23 142.059 31.790 13.39 142.110 31.431 12.50 142.033 30.963 12.50 142.029 30.777 12.50 142.051 30.594 12.50 142.177 30.154 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.351 34.193 16.95 141.365 33.919 17.03 141.406 33.644 17.04 141.456 33.465 16.95 141.613 33.025 16.68 141.649 32.485 17.63 141.715 32.034 17.37 141.719 31.760 17.61 141.757 31.395 16.84 141.706 30.918 16.81 141.709 30.727 16.87 141.737 30.540 16.88 141.868 30.095 16.80</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.004 34.178 23.97 141.021 33.902 24.12 141.065 33.623 24.22 141.116 33.441 24.13 141.260 32.999 23.46 141.314 32.460 23.83 141.379 32.005 23.68 141.401 31.731 24.05 141.427 31.361 23.58 141.401 30.875 23.86 141.412 30.680 23.98 141.444 30.489 24.02 141.581 30.039 23.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.689 34.164 35.00 140.708 33.885 35.00 140.754 33.602 35.00 140.806 33.418 35.00 140.942 32.976 35.00 141.013 32.437 35.00 141.077 31.979 35.00 141.115 31.704 35.00 141.131 31.329 35.00 141.127 30.836 35.00 141.145 30.636 35.00 141.182 30.442 35.00 141.324 29.988 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>3.929485e-06 3.12781e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m830-05" name="Izu-Bonin, M8.3 to 8.5, km 740 to 1123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.721 34.207 12.50 141.732 33.936 12.50 141.771 33.666 12.50 141.821 33.489 12.50 141.989 33.050 12.50 142.006 32.510 13.63 142.072 32.063 13.23 142.059 31.790 13.39 142.110 31.431 12.50 142.033 30.963 12.50 142.031 30.759 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.351 34.193 16.95 141.365 33.919 17.03 141.406 33.644 17.04 141.456 33.465 16.95 141.613 33.025 16.68 141.649 32.485 17.63 141.715 32.034 17.37 141.719 31.760 17.61 141.757 31.395 16.84 141.706 30.918 16.81 141.712 30.708 16.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.004 34.178 23.97 141.021 33.902 24.12 141.065 33.623 24.22 141.116 33.441 24.13 141.260 32.999 23.46 141.314 32.460 23.83 141.379 32.005 23.68 141.401 31.731 24.05 141.427 31.361 23.58 141.401 30.875 23.86 141.415 30.661 23.98</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.689 34.164 35.00 140.708 33.885 35.00 140.754 33.602 35.00 140.806 33.418 35.00 140.942 32.976 35.00 141.013 32.437 35.00 141.077 31.979 35.00 141.115 31.704 35.00 141.131 31.329 35.00 141.127 30.836 35.00 141.148 30.617 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001741913 0.0001389575</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m850-01" name="Izu-Bonin, M8.5 to 8.7, km 0 to 716">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.066 30.543 12.50 142.202 30.066 12.50 142.357 29.538 12.50 142.563 29.018 12.50 142.667 28.762 12.50 142.815 28.340 12.50 142.892 27.999 12.50 142.926 27.743 12.50 142.935 27.485 12.50 142.908 27.227 12.50 142.843 26.970 12.50 142.689 26.551 12.50 142.619 26.296 12.50 142.596 26.024 12.50 142.606 25.831 12.50 142.634 25.632 12.50 142.702 25.328 12.50 142.794 25.028 12.50 142.871 24.837 12.50 143.015 24.570 12.50 143.124 24.405 12.50 143.240 24.252 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.752 30.488 16.87 141.894 30.005 16.78 142.053 29.469 16.84 142.251 28.929 16.87 142.348 28.668 16.85 142.481 28.253 16.81 142.550 27.932 16.82 142.583 27.693 16.83 142.598 27.453 16.82 142.588 27.211 16.85 142.550 26.968 16.95 142.445 26.564 17.30 142.394 26.311 17.48 142.379 26.037 17.52 142.393 25.840 17.49 142.423 25.633 17.41 142.496 25.310 17.31 142.594 24.986 17.23 142.673 24.779 17.21 142.814 24.487 17.14 142.920 24.309 17.11 143.032 24.149 17.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.460 30.437 24.01 141.608 29.949 23.88 141.770 29.404 23.96 141.960 28.845 23.95 142.050 28.579 23.84 142.170 28.171 23.69 142.231 27.867 23.64 142.262 27.645 23.63 142.283 27.422 23.69 142.289 27.195 23.87 142.277 26.965 24.17 142.220 26.575 24.78 142.188 26.325 25.04 142.182 26.050 25.10 142.198 25.848 25.04 142.231 25.633 24.92 142.309 25.293 24.73 142.413 24.949 24.63 142.493 24.726 24.57 142.631 24.411 24.47 142.733 24.221 24.43 142.841 24.054 24.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.198 30.390 35.00 141.353 29.897 35.00 141.516 29.345 35.00 141.698 28.769 35.00 141.782 28.498 35.00 141.889 28.096 35.00 141.942 27.809 35.00 141.972 27.602 35.00 141.999 27.393 35.00 142.021 27.180 35.00 142.032 26.962 35.00 142.020 26.585 35.00 142.005 26.338 35.00 142.007 26.060 35.00 142.026 25.855 35.00 142.063 25.633 35.00 142.148 25.279 35.00 142.257 24.916 35.00 142.339 24.680 35.00 142.473 24.345 35.00 142.570 24.144 35.00 142.674 23.970 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0002831798 6.269958e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m850-02" name="Izu-Bonin, M8.5 to 8.7, km 0 to 894">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.058 32.163 13.32 142.072 32.063 13.23 142.059 31.790 13.39 142.110 31.431 12.50 142.033 30.963 12.50 142.029 30.777 12.50 142.051 30.594 12.50 142.202 30.066 12.50 142.357 29.538 12.50 142.563 29.018 12.50 142.667 28.762 12.50 142.815 28.340 12.50 142.892 27.999 12.50 142.926 27.743 12.50 142.935 27.485 12.50 142.908 27.227 12.50 142.843 26.970 12.50 142.689 26.551 12.50 142.619 26.296 12.50 142.596 26.024 12.50 142.606 25.831 12.50 142.634 25.632 12.50 142.702 25.328 12.50 142.794 25.028 12.50 142.871 24.837 12.50 143.015 24.570 12.50 143.124 24.405 12.50 143.240 24.252 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.700 32.135 17.43 141.715 32.034 17.37 141.719 31.760 17.61 141.757 31.395 16.84 141.706 30.918 16.81 141.709 30.727 16.87 141.737 30.540 16.88 141.894 30.005 16.78 142.053 29.469 16.84 142.251 28.929 16.87 142.348 28.668 16.85 142.481 28.253 16.81 142.550 27.932 16.82 142.583 27.693 16.83 142.598 27.453 16.82 142.588 27.211 16.85 142.550 26.968 16.95 142.445 26.564 17.30 142.394 26.311 17.48 142.379 26.037 17.52 142.393 25.840 17.49 142.423 25.633 17.41 142.496 25.310 17.31 142.594 24.986 17.23 142.673 24.779 17.21 142.814 24.487 17.14 142.920 24.309 17.11 143.032 24.149 17.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.364 32.107 23.71 141.379 32.005 23.68 141.401 31.731 24.05 141.427 31.361 23.58 141.401 30.875 23.86 141.412 30.680 23.98 141.444 30.489 24.02 141.608 29.949 23.88 141.770 29.404 23.96 141.960 28.845 23.95 142.050 28.579 23.84 142.170 28.171 23.69 142.231 27.867 23.64 142.262 27.645 23.63 142.283 27.422 23.69 142.289 27.195 23.87 142.277 26.965 24.17 142.220 26.575 24.78 142.188 26.325 25.04 142.182 26.050 25.10 142.198 25.848 25.04 142.231 25.633 24.92 142.309 25.293 24.73 142.413 24.949 24.63 142.493 24.726 24.57 142.631 24.411 24.47 142.733 24.221 24.43 142.841 24.054 24.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.063 32.082 35.00 141.077 31.979 35.00 141.115 31.704 35.00 141.131 31.329 35.00 141.127 30.836 35.00 141.145 30.636 35.00 141.182 30.442 35.00 141.353 29.897 35.00 141.516 29.345 35.00 141.698 28.769 35.00 141.782 28.498 35.00 141.889 28.096 35.00 141.942 27.809 35.00 141.972 27.602 35.00 141.999 27.393 35.00 142.021 27.180 35.00 142.032 26.962 35.00 142.020 26.585 35.00 142.005 26.338 35.00 142.007 26.060 35.00 142.026 25.855 35.00 142.063 25.633 35.00 142.148 25.279 35.00 142.257 24.916 35.00 142.339 24.680 35.00 142.473 24.345 35.00 142.570 24.144 35.00 142.674 23.970 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.159757e-05 3.709611e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m850-03" name="Izu-Bonin, M8.5 to 8.7, km 341 to 1123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.721 34.207 12.50 141.732 33.936 12.50 141.771 33.666 12.50 141.821 33.489 12.50 141.989 33.050 12.50 142.006 32.510 13.63 142.072 32.063 13.23 142.059 31.790 13.39 142.110 31.431 12.50 142.033 30.963 12.50 142.029 30.777 12.50 142.051 30.594 12.50 142.202 30.066 12.50 142.357 29.538 12.50 142.563 29.018 12.50 142.667 28.762 12.50 142.815 28.340 12.50 142.892 27.999 12.50 142.926 27.743 12.50 142.935 27.485 12.50 142.917 27.313 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.351 34.193 16.95 141.365 33.919 17.03 141.406 33.644 17.04 141.456 33.465 16.95 141.613 33.025 16.68 141.649 32.485 17.63 141.715 32.034 17.37 141.719 31.760 17.61 141.757 31.395 16.84 141.706 30.918 16.81 141.709 30.727 16.87 141.737 30.540 16.88 141.894 30.005 16.78 142.053 29.469 16.84 142.251 28.929 16.87 142.348 28.668 16.85 142.481 28.253 16.81 142.550 27.932 16.82 142.583 27.693 16.83 142.598 27.453 16.82 142.591 27.291 16.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.004 34.178 23.97 141.021 33.902 24.12 141.065 33.623 24.22 141.116 33.441 24.13 141.260 32.999 23.46 141.314 32.460 23.83 141.379 32.005 23.68 141.401 31.731 24.05 141.427 31.361 23.58 141.401 30.875 23.86 141.412 30.680 23.98 141.444 30.489 24.02 141.608 29.949 23.88 141.770 29.404 23.96 141.960 28.845 23.95 142.050 28.579 23.84 142.170 28.171 23.69 142.231 27.867 23.64 142.262 27.645 23.63 142.283 27.422 23.69 142.287 27.271 23.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.689 34.164 35.00 140.708 33.885 35.00 140.754 33.602 35.00 140.806 33.418 35.00 140.942 32.976 35.00 141.013 32.437 35.00 141.077 31.979 35.00 141.115 31.704 35.00 141.131 31.329 35.00 141.127 30.836 35.00 141.145 30.636 35.00 141.182 30.442 35.00 141.353 29.897 35.00 141.516 29.345 35.00 141.698 28.769 35.00 141.782 28.498 35.00 141.889 28.096 35.00 141.942 27.809 35.00 141.972 27.602 35.00 141.999 27.393 35.00 142.013 27.251 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.185252e-05 3.781029e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m850-04" name="Izu-Bonin, M8.5 to 8.7, km 516 to 1123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.721 34.207 12.50 141.732 33.936 12.50 141.771 33.666 12.50 141.821 33.489 12.50 141.989 33.050 12.50 142.006 32.510 13.63 142.072 32.063 13.23 142.059 31.790 13.39 142.110 31.431 12.50 142.033 30.963 12.50 142.029 30.777 12.50 142.051 30.594 12.50 142.202 30.066 12.50 142.357 29.538 12.50 142.563 29.018 12.50 142.652 28.800 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.351 34.193 16.95 141.365 33.919 17.03 141.406 33.644 17.04 141.456 33.465 16.95 141.613 33.025 16.68 141.649 32.485 17.63 141.715 32.034 17.37 141.719 31.760 17.61 141.757 31.395 16.84 141.706 30.918 16.81 141.709 30.727 16.87 141.737 30.540 16.88 141.894 30.005 16.78 142.053 29.469 16.84 142.251 28.929 16.87 142.334 28.706 16.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.004 34.178 23.97 141.021 33.902 24.12 141.065 33.623 24.22 141.116 33.441 24.13 141.260 32.999 23.46 141.314 32.460 23.83 141.379 32.005 23.68 141.401 31.731 24.05 141.427 31.361 23.58 141.401 30.875 23.86 141.412 30.680 23.98 141.444 30.489 24.02 141.608 29.949 23.88 141.770 29.404 23.96 141.960 28.845 23.95 142.037 28.618 23.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.689 34.164 35.00 140.708 33.885 35.00 140.754 33.602 35.00 140.806 33.418 35.00 140.942 32.976 35.00 141.013 32.437 35.00 141.077 31.979 35.00 141.115 31.704 35.00 141.131 31.329 35.00 141.127 30.836 35.00 141.145 30.636 35.00 141.182 30.442 35.00 141.353 29.897 35.00 141.516 29.345 35.00 141.698 28.769 35.00 141.770 28.538 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0003675779 1.219607e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m870-01" name="Izu-Bonin, M8.7 to 8.9, km 0 to 1046">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.814 33.512 12.50 141.821 33.489 12.50 141.989 33.050 12.50 142.006 32.510 13.63 142.072 32.063 13.23 142.059 31.790 13.39 142.110 31.431 12.50 142.033 30.963 12.50 142.029 30.777 12.50 142.051 30.594 12.50 142.202 30.066 12.50 142.357 29.538 12.50 142.563 29.018 12.50 142.667 28.762 12.50 142.815 28.340 12.50 142.892 27.999 12.50 142.926 27.743 12.50 142.935 27.485 12.50 142.908 27.227 12.50 142.843 26.970 12.50 142.689 26.551 12.50 142.619 26.296 12.50 142.596 26.024 12.50 142.606 25.831 12.50 142.634 25.632 12.50 142.702 25.328 12.50 142.794 25.028 12.50 142.871 24.837 12.50 143.015 24.570 12.50 143.124 24.405 12.50 143.240 24.252 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.450 33.488 16.96 141.456 33.465 16.95 141.613 33.025 16.68 141.649 32.485 17.63 141.715 32.034 17.37 141.719 31.760 17.61 141.757 31.395 16.84 141.706 30.918 16.81 141.709 30.727 16.87 141.737 30.540 16.88 141.894 30.005 16.78 142.053 29.469 16.84 142.251 28.929 16.87 142.348 28.668 16.85 142.481 28.253 16.81 142.550 27.932 16.82 142.583 27.693 16.83 142.598 27.453 16.82 142.588 27.211 16.85 142.550 26.968 16.95 142.445 26.564 17.30 142.394 26.311 17.48 142.379 26.037 17.52 142.393 25.840 17.49 142.423 25.633 17.41 142.496 25.310 17.31 142.594 24.986 17.23 142.673 24.779 17.21 142.814 24.487 17.14 142.920 24.309 17.11 143.032 24.149 17.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.110 33.464 24.14 141.116 33.441 24.13 141.260 32.999 23.46 141.314 32.460 23.83 141.379 32.005 23.68 141.401 31.731 24.05 141.427 31.361 23.58 141.401 30.875 23.86 141.412 30.680 23.98 141.444 30.489 24.02 141.608 29.949 23.88 141.770 29.404 23.96 141.960 28.845 23.95 142.050 28.579 23.84 142.170 28.171 23.69 142.231 27.867 23.64 142.262 27.645 23.63 142.283 27.422 23.69 142.289 27.195 23.87 142.277 26.965 24.17 142.220 26.575 24.78 142.188 26.325 25.04 142.182 26.050 25.10 142.198 25.848 25.04 142.231 25.633 24.92 142.309 25.293 24.73 142.413 24.949 24.63 142.493 24.726 24.57 142.631 24.411 24.47 142.733 24.221 24.43 142.841 24.054 24.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.800 33.442 35.00 140.806 33.418 35.00 140.942 32.976 35.00 141.013 32.437 35.00 141.077 31.979 35.00 141.115 31.704 35.00 141.131 31.329 35.00 141.127 30.836 35.00 141.145 30.636 35.00 141.182 30.442 35.00 141.353 29.897 35.00 141.516 29.345 35.00 141.698 28.769 35.00 141.782 28.498 35.00 141.889 28.096 35.00 141.942 27.809 35.00 141.972 27.602 35.00 141.999 27.393 35.00 142.021 27.180 35.00 142.032 26.962 35.00 142.020 26.585 35.00 142.005 26.338 35.00 142.007 26.060 35.00 142.026 25.855 35.00 142.063 25.633 35.00 142.148 25.279 35.00 142.257 24.916 35.00 142.339 24.680 35.00 142.473 24.345 35.00 142.570 24.144 35.00 142.674 23.970 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.044758e-07 1.671125e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m870-02" name="Izu-Bonin, M8.7 to 8.9, km 0 to 1123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.721 34.207 12.50 141.732 33.936 12.50 141.771 33.666 12.50 141.821 33.489 12.50 141.989 33.050 12.50 142.006 32.510 13.63 142.072 32.063 13.23 142.059 31.790 13.39 142.110 31.431 12.50 142.033 30.963 12.50 142.029 30.777 12.50 142.051 30.594 12.50 142.202 30.066 12.50 142.357 29.538 12.50 142.563 29.018 12.50 142.667 28.762 12.50 142.815 28.340 12.50 142.892 27.999 12.50 142.926 27.743 12.50 142.935 27.485 12.50 142.908 27.227 12.50 142.843 26.970 12.50 142.689 26.551 12.50 142.619 26.296 12.50 142.596 26.024 12.50 142.606 25.831 12.50 142.634 25.632 12.50 142.702 25.328 12.50 142.794 25.028 12.50 142.871 24.837 12.50 143.015 24.570 12.50 143.124 24.405 12.50 143.240 24.252 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.351 34.193 16.95 141.365 33.919 17.03 141.406 33.644 17.04 141.456 33.465 16.95 141.613 33.025 16.68 141.649 32.485 17.63 141.715 32.034 17.37 141.719 31.760 17.61 141.757 31.395 16.84 141.706 30.918 16.81 141.709 30.727 16.87 141.737 30.540 16.88 141.894 30.005 16.78 142.053 29.469 16.84 142.251 28.929 16.87 142.348 28.668 16.85 142.481 28.253 16.81 142.550 27.932 16.82 142.583 27.693 16.83 142.598 27.453 16.82 142.588 27.211 16.85 142.550 26.968 16.95 142.445 26.564 17.30 142.394 26.311 17.48 142.379 26.037 17.52 142.393 25.840 17.49 142.423 25.633 17.41 142.496 25.310 17.31 142.594 24.986 17.23 142.673 24.779 17.21 142.814 24.487 17.14 142.920 24.309 17.11 143.032 24.149 17.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.004 34.178 23.97 141.021 33.902 24.12 141.065 33.623 24.22 141.116 33.441 24.13 141.260 32.999 23.46 141.314 32.460 23.83 141.379 32.005 23.68 141.401 31.731 24.05 141.427 31.361 23.58 141.401 30.875 23.86 141.412 30.680 23.98 141.444 30.489 24.02 141.608 29.949 23.88 141.770 29.404 23.96 141.960 28.845 23.95 142.050 28.579 23.84 142.170 28.171 23.69 142.231 27.867 23.64 142.262 27.645 23.63 142.283 27.422 23.69 142.289 27.195 23.87 142.277 26.965 24.17 142.220 26.575 24.78 142.188 26.325 25.04 142.182 26.050 25.10 142.198 25.848 25.04 142.231 25.633 24.92 142.309 25.293 24.73 142.413 24.949 24.63 142.493 24.726 24.57 142.631 24.411 24.47 142.733 24.221 24.43 142.841 24.054 24.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.689 34.164 35.00 140.708 33.885 35.00 140.754 33.602 35.00 140.806 33.418 35.00 140.942 32.976 35.00 141.013 32.437 35.00 141.077 31.979 35.00 141.115 31.704 35.00 141.131 31.329 35.00 141.127 30.836 35.00 141.145 30.636 35.00 141.182 30.442 35.00 141.353 29.897 35.00 141.516 29.345 35.00 141.698 28.769 35.00 141.782 28.498 35.00 141.889 28.096 35.00 141.942 27.809 35.00 141.972 27.602 35.00 141.999 27.393 35.00 142.021 27.180 35.00 142.032 26.962 35.00 142.020 26.585 35.00 142.005 26.338 35.00 142.007 26.060 35.00 142.026 25.855 35.00 142.063 25.633 35.00 142.148 25.279 35.00 142.257 24.916 35.00 142.339 24.680 35.00 142.473 24.345 35.00 142.570 24.144 35.00 142.674 23.970 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>3.738473e-07 3.056832e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m870-03" name="Izu-Bonin, M8.7 to 8.9, km 103 to 1123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.721 34.207 12.50 141.732 33.936 12.50 141.771 33.666 12.50 141.821 33.489 12.50 141.989 33.050 12.50 142.006 32.510 13.63 142.072 32.063 13.23 142.059 31.790 13.39 142.110 31.431 12.50 142.033 30.963 12.50 142.029 30.777 12.50 142.051 30.594 12.50 142.202 30.066 12.50 142.357 29.538 12.50 142.563 29.018 12.50 142.667 28.762 12.50 142.815 28.340 12.50 142.892 27.999 12.50 142.926 27.743 12.50 142.935 27.485 12.50 142.908 27.227 12.50 142.843 26.970 12.50 142.689 26.551 12.50 142.619 26.296 12.50 142.596 26.024 12.50 142.606 25.831 12.50 142.634 25.632 12.50 142.702 25.328 12.50 142.757 25.150 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.351 34.193 16.95 141.365 33.919 17.03 141.406 33.644 17.04 141.456 33.465 16.95 141.613 33.025 16.68 141.649 32.485 17.63 141.715 32.034 17.37 141.719 31.760 17.61 141.757 31.395 16.84 141.706 30.918 16.81 141.709 30.727 16.87 141.737 30.540 16.88 141.894 30.005 16.78 142.053 29.469 16.84 142.251 28.929 16.87 142.348 28.668 16.85 142.481 28.253 16.81 142.550 27.932 16.82 142.583 27.693 16.83 142.598 27.453 16.82 142.588 27.211 16.85 142.550 26.968 16.95 142.445 26.564 17.30 142.394 26.311 17.48 142.379 26.037 17.52 142.393 25.840 17.49 142.423 25.633 17.41 142.496 25.310 17.31 142.554 25.118 17.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.004 34.178 23.97 141.021 33.902 24.12 141.065 33.623 24.22 141.116 33.441 24.13 141.260 32.999 23.46 141.314 32.460 23.83 141.379 32.005 23.68 141.401 31.731 24.05 141.427 31.361 23.58 141.401 30.875 23.86 141.412 30.680 23.98 141.444 30.489 24.02 141.608 29.949 23.88 141.770 29.404 23.96 141.960 28.845 23.95 142.050 28.579 23.84 142.170 28.171 23.69 142.231 27.867 23.64 142.262 27.645 23.63 142.283 27.422 23.69 142.289 27.195 23.87 142.277 26.965 24.17 142.220 26.575 24.78 142.188 26.325 25.04 142.182 26.050 25.10 142.198 25.848 25.04 142.231 25.633 24.92 142.309 25.293 24.73 142.371 25.089 24.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.689 34.164 35.00 140.708 33.885 35.00 140.754 33.602 35.00 140.806 33.418 35.00 140.942 32.976 35.00 141.013 32.437 35.00 141.077 31.979 35.00 141.115 31.704 35.00 141.131 31.329 35.00 141.127 30.836 35.00 141.145 30.636 35.00 141.182 30.442 35.00 141.353 29.897 35.00 141.516 29.345 35.00 141.698 28.769 35.00 141.782 28.498 35.00 141.889 28.096 35.00 141.942 27.809 35.00 141.972 27.602 35.00 141.999 27.393 35.00 142.021 27.180 35.00 142.032 26.962 35.00 142.020 26.585 35.00 142.005 26.338 35.00 142.007 26.060 35.00 142.026 25.855 35.00 142.063 25.633 35.00 142.148 25.279 35.00 142.213 25.064 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.513526e-05 1.237247e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="izu-bonin_izu-bonin_m890-01" name="Izu-Bonin, M8.9 to 9.3, km 0 to 1123">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.721 34.207 12.50 141.732 33.936 12.50 141.771 33.666 12.50 141.821 33.489 12.50 141.989 33.050 12.50 142.006 32.510 13.63 142.072 32.063 13.23 142.059 31.790 13.39 142.110 31.431 12.50 142.033 30.963 12.50 142.029 30.777 12.50 142.051 30.594 12.50 142.202 30.066 12.50 142.357 29.538 12.50 142.563 29.018 12.50 142.667 28.762 12.50 142.815 28.340 12.50 142.892 27.999 12.50 142.926 27.743 12.50 142.935 27.485 12.50 142.908 27.227 12.50 142.843 26.970 12.50 142.689 26.551 12.50 142.619 26.296 12.50 142.596 26.024 12.50 142.606 25.831 12.50 142.634 25.632 12.50 142.702 25.328 12.50 142.794 25.028 12.50 142.871 24.837 12.50 143.015 24.570 12.50 143.124 24.405 12.50 143.240 24.252 12.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.351 34.193 16.95 141.365 33.919 17.03 141.406 33.644 17.04 141.456 33.465 16.95 141.613 33.025 16.68 141.649 32.485 17.63 141.715 32.034 17.37 141.719 31.760 17.61 141.757 31.395 16.84 141.706 30.918 16.81 141.709 30.727 16.87 141.737 30.540 16.88 141.894 30.005 16.78 142.053 29.469 16.84 142.251 28.929 16.87 142.348 28.668 16.85 142.481 28.253 16.81 142.550 27.932 16.82 142.583 27.693 16.83 142.598 27.453 16.82 142.588 27.211 16.85 142.550 26.968 16.95 142.445 26.564 17.30 142.394 26.311 17.48 142.379 26.037 17.52 142.393 25.840 17.49 142.423 25.633 17.41 142.496 25.310 17.31 142.594 24.986 17.23 142.673 24.779 17.21 142.814 24.487 17.14 142.920 24.309 17.11 143.032 24.149 17.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.004 34.178 23.97 141.021 33.902 24.12 141.065 33.623 24.22 141.116 33.441 24.13 141.260 32.999 23.46 141.314 32.460 23.83 141.379 32.005 23.68 141.401 31.731 24.05 141.427 31.361 23.58 141.401 30.875 23.86 141.412 30.680 23.98 141.444 30.489 24.02 141.608 29.949 23.88 141.770 29.404 23.96 141.960 28.845 23.95 142.050 28.579 23.84 142.170 28.171 23.69 142.231 27.867 23.64 142.262 27.645 23.63 142.283 27.422 23.69 142.289 27.195 23.87 142.277 26.965 24.17 142.220 26.575 24.78 142.188 26.325 25.04 142.182 26.050 25.10 142.198 25.848 25.04 142.231 25.633 24.92 142.309 25.293 24.73 142.413 24.949 24.63 142.493 24.726 24.57 142.631 24.411 24.47 142.733 24.221 24.43 142.841 24.054 24.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.689 34.164 35.00 140.708 33.885 35.00 140.754 33.602 35.00 140.806 33.418 35.00 140.942 32.976 35.00 141.013 32.437 35.00 141.077 31.979 35.00 141.115 31.704 35.00 141.131 31.329 35.00 141.127 30.836 35.00 141.145 30.636 35.00 141.182 30.442 35.00 141.353 29.897 35.00 141.516 29.345 35.00 141.698 28.769 35.00 141.782 28.498 35.00 141.889 28.096 35.00 141.942 27.809 35.00 141.972 27.602 35.00 141.999 27.393 35.00 142.021 27.180 35.00 142.032 26.962 35.00 142.020 26.585 35.00 142.005 26.338 35.00 142.007 26.060 35.00 142.026 25.855 35.00 142.063 25.633 35.00 142.148 25.279 35.00 142.257 24.916 35.00 142.339 24.680 35.00 142.473 24.345 35.00 142.570 24.144 35.00 142.674 23.970 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.423</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>1.042932e-05 8.313636e-06 1.500888e-05 1.49581e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
