<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Solomons: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="solomons_whole_m650-01" name="Solomons, whole margin, M6.5 to 7, km 0 to 36">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.415 -5.820 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.537 -5.623 16.54 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.646 -5.446 26.37 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.738 -5.297 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002044752 0.001616877 0.001280771 0.001016405 0.0008082025</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m650-02" name="Solomons, whole margin, M6.5 to 7, km 0 to 273">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>155.100 -7.122 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>155.209 -6.976 16.69 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>155.303 -6.851 26.63 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>155.375 -6.754 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01775524 0.01411182 0.01123649 0.008964213 0.007166109</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m650-03" name="Solomons, whole margin, M6.5 to 7, km 250 to 461">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>156.447 -8.129 8.78 156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.934 -7.018 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.541 -8.014 16.31 156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.055 -6.869 16.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.617 -7.922 27.36 156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.159 -6.741 26.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>156.677 -7.849 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.240 -6.641 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01159137 0.009210207 0.007331525 0.00584726 0.004673051</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m650-04" name="Solomons, whole margin, M6.5 to 7, km 440 to 561">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>157.161 -8.641 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.322 -7.995 10.37</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>157.255 -8.484 13.95 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.407 -7.894 18.05</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>157.333 -8.354 25.43 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.476 -7.811 28.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>157.391 -8.256 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.531 -7.745 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004192313 0.003332684 0.002654186 0.002117913 0.001693488</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m650-05" name="Solomons, whole margin, M6.5 to 7, km 540 to 660">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>157.960 -9.043 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.993 -8.562 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>158.063 -8.853 13.10 157.830 -8.731 13.46 157.411 -8.557 13.85 157.091 -8.406 14.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>158.151 -8.690 24.29 157.910 -8.586 24.90 157.485 -8.426 25.37 157.171 -8.277 25.50</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>158.219 -8.566 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.233 -8.179 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004435735 0.003526513 0.002808778 0.002241424 0.001792349</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m650-06" name="Solomons, whole margin, M6.5 to 7, km 640 to 808">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>159.110 -9.732 8.80 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.807 -8.950 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.234 -9.520 14.43 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.905 -8.771 13.35</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.346 -9.328 24.25 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.988 -8.620 24.70</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>159.435 -9.176 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 158.051 -8.505 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007937221 0.006308784 0.005023616 0.004007967 0.00320425</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m650-07" name="Solomons, whole margin, M6.5 to 7, km 790 to 979">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>160.462 -10.510 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.968 -9.651 8.46</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>160.583 -10.328 13.02 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.091 -9.432 13.73</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>160.687 -10.172 24.00 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.200 -9.236 23.73</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>160.765 -10.054 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.286 -9.081 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.009997123 0.007945027 0.006325689 0.005046092 0.004033614</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m650-08" name="Solomons, whole margin, M6.5 to 7, km 960 to 1105">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>161.382 -11.159 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.308 -10.424 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.481 -10.929 12.89 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.431 -10.240 12.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.568 -10.726 23.68 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.537 -10.081 23.74</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>161.638 -10.563 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.615 -9.963 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007115149 0.005649555 0.004493946 0.003581511 0.002860122</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m650-09" name="Solomons, whole margin, M6.5 to 7, km 1080 to 1206">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>162.258 -11.336 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.197 -11.041 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.268 -11.106 12.60 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.307 -10.827 13.10</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.278 -10.907 23.63 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.403 -10.639 24.02</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>162.285 -10.754 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.480 -10.489 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003359546 0.002671725 0.002128622 0.001699199 0.001359211</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m650-10" name="Solomons, whole margin, M6.5 to 7, km 1180 to 1302">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.110 -11.236 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 162.031 -11.329 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.070 -11.042 16.09 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 162.064 -11.090 12.55</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.036 -10.875 27.34 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 162.093 -10.880 23.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>163.005 -10.724 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 162.115 -10.718 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>3.553241e-05 2.838041e-05 2.271418e-05 1.821914e-05 1.464882e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m650-11" name="Solomons, whole margin, M6.5 to 7, km 1280 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.920 -11.272 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.887 -11.076 15.20</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.859 -10.910 26.36</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.835 -10.767 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>5.779824e-08 4.594219e-08 3.658482e-08 2.918939e-08 2.333677e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m700-01" name="Solomons, whole margin, M7 to 7.5, km 0 to 69">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.674 -5.987 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.798 -5.804 16.30 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.907 -5.642 26.07 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.997 -5.509 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001297368 0.001041627 0.0008385718 0.0006771902 0.0005487941</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m700-02" name="Solomons, whole margin, M7 to 7.5, km 0 to 284">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>155.187 -7.168 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>155.291 -7.024 16.91 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>155.380 -6.901 26.87 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>155.449 -6.805 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.005000877 0.004014662 0.003231799 0.00260971 0.002114836</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m700-03" name="Solomons, whole margin, M7 to 7.5, km 230 to 481">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>156.569 -8.264 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.802 -6.904 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.671 -8.134 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.929 -6.756 16.47</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.752 -8.029 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 155.038 -6.629 26.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>156.816 -7.947 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.123 -6.529 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.004037009 0.003241698 0.002610263 0.002108423 0.001709145</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m700-04" name="Solomons, whole margin, M7 to 7.5, km 430 to 581">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.257 -7.934 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>157.412 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.339 -7.836 18.68</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>157.486 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.406 -7.756 28.80</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.460 -7.692 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001196732 0.0009607982 0.0007735489 0.0006247812 0.0005064538</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m700-05" name="Solomons, whole margin, M7 to 7.5, km 530 to 679">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>158.107 -9.136 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.912 -8.523 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>158.212 -8.939 12.83 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.012 -8.368 14.11</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>158.302 -8.770 24.00 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.094 -8.240 25.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>158.371 -8.640 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.157 -8.143 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001509877 0.001212863 0.0009769742 0.0007894408 0.0006401913</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m700-06" name="Solomons, whole margin, M7 to 7.5, km 630 to 826">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>159.242 -9.818 8.98 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.729 -8.903 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.367 -9.614 14.89 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.825 -8.730 13.47</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.478 -9.429 24.62 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.906 -8.585 24.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>159.568 -9.282 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.966 -8.474 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00248251 0.001994308 0.001606649 0.001298513 0.001053318</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m700-07" name="Solomons, whole margin, M7 to 7.5, km 780 to 1085">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>161.232 -11.067 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.890 -9.606 8.27</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.340 -10.850 13.06 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.011 -9.384 13.35</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.436 -10.658 23.96 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.119 -9.185 23.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>161.512 -10.506 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.204 -9.029 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.004781201 0.003838403 0.00308996 0.002495192 0.002022033</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m700-08" name="Solomons, whole margin, M7 to 7.5, km 1030 to 1192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>162.131 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.839 -10.772 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.153 -11.104 12.51 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.959 -10.582 13.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.172 -10.896 23.36 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 161.063 -10.417 24.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>162.187 -10.738 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.143 -10.290 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001747794 0.001403476 0.001130056 0.0009127134 0.000739765</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m700-09" name="Solomons, whole margin, M7 to 7.5, km 1130 to 1285">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>162.961 -11.266 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.592 -11.251 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.926 -11.070 15.41 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.672 -11.009 12.73</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.897 -10.904 26.68 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.743 -10.794 23.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>162.871 -10.758 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.800 -10.624 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>5.769846e-05 4.659559e-05 3.776786e-05 3.074161e-05 2.513936e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m700-10" name="Solomons, whole margin, M7 to 7.5, km 1230 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.474 -11.327 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.466 -11.109 12.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.458 -10.924 24.08</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.452 -10.783 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>4.579949e-07 3.674907e-07 2.956811e-07 2.386454e-07 1.932942e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m750-01" name="Solomons, whole margin, M7.5 to 8, km 0 to 171">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>154.416 -6.545 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>154.550 -6.397 16.14 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>154.666 -6.268 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>154.757 -6.168 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001328479 0.001091806 0.0009012321 0.0007465107 0.0006190079</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m750-02" name="Solomons, whole margin, M7.5 to 8, km 0 to 345">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>155.619 -7.484 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>155.708 -7.355 18.05 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>155.783 -7.244 28.03 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>155.844 -7.155 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0009024725 0.0007304253 0.0005931312 0.0004825949 0.0003922887</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m750-03" name="Solomons, whole margin, M7.5 to 8, km 210 to 528">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>156.894 -8.510 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.671 -6.789 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.994 -8.357 14.16 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.802 -6.643 16.47</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>157.076 -8.230 25.59 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.917 -6.517 26.31</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>157.139 -8.134 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.007 -6.417 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001424664 0.00116563 0.0009575568 0.0007888904 0.0006499849</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m750-04" name="Solomons, whole margin, M7.5 to 8, km 380 to 813">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>159.143 -9.753 8.86 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.261 -7.937 11.00 155.879 -7.678 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.268 -9.542 14.57 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.343 -7.839 18.68 155.964 -7.564 18.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.380 -9.352 24.35 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.410 -7.760 28.81 156.034 -7.468 28.47</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>159.470 -9.201 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.092 -7.390 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.00128857 0.001052401 0.0008629275 0.0007093225 0.0005825506</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m750-05" name="Solomons, whole margin, M7.5 to 8, km 710 to 1118">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>161.493 -11.212 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.336 -9.301 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.583 -10.975 12.80 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.447 -9.088 12.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.663 -10.764 23.51 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.544 -8.902 23.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>161.726 -10.597 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.618 -8.759 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001980216 0.001618364 0.00132799 0.001092948 0.0008997936</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m750-06" name="Solomons, whole margin, M7.5 to 8, km 1000 to 1229">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>162.466 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.621 -10.610 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.458 -11.109 12.74 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.742 -10.428 13.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.451 -10.923 24.06 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.845 -10.272 24.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>162.446 -10.782 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.924 -10.153 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006841347 0.0005596595 0.0004597101 0.0003787739 0.0003122566</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m750-07" name="Solomons, whole margin, M7.5 to 8, km 1100 to 1319">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.263 -11.201 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.347 -11.139 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.219 -11.010 16.73 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.448 -10.912 12.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.179 -10.840 27.78 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.538 -10.711 23.75</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>163.144 -10.686 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.609 -10.551 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>8.403168e-06 6.842934e-06 5.593797e-06 4.58444e-06 3.755986e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m750-08" name="Solomons, whole margin, M7.5 to 8, km 1200 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.208 -11.338 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.223 -11.105 12.56</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.236 -10.903 23.52</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.247 -10.748 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>3.449647e-07 2.819384e-07 2.313555e-07 1.903926e-07 1.566979e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m750-09" name="Solomons, whole margin, M7.5 to 8, km 1289 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 162.994 -11.262 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.958 -11.065 15.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.928 -10.900 26.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.900 -10.751 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>6.519571e-10 5.342209e-10 4.395627e-10 3.627635e-10 2.994529e-10</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m800-01" name="Solomons, whole margin, M8 to 8.3, km 0 to 376">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>155.849 -7.658 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>155.934 -7.542 18.39 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.005 -7.445 28.44 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>156.063 -7.366 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.001247652 0.0007197093 0.0005889219</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m800-02" name="Solomons, whole margin, M8 to 8.3, km 0 to 527">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>156.890 -8.507 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.990 -8.354 14.16 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>157.072 -8.228 25.60 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>157.135 -8.132 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>5.570419e-05 2.516482e-05 2.052466e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m800-03" name="Solomons, whole margin, M8 to 8.3, km 180 to 625">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>157.684 -8.882 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.476 -6.602 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>157.779 -8.710 13.51 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.609 -6.455 16.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>157.858 -8.567 24.95 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.725 -6.326 26.01</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>157.919 -8.458 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.816 -6.226 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003150767 0.0001463388 0.0001175849</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m800-04" name="Solomons, whole margin, M8 to 8.3, km 280 to 1143">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>161.705 -11.279 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.157 -7.152 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.773 -11.036 12.70 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.263 -7.007 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.834 -10.820 23.34 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.353 -6.884 26.78</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>161.882 -10.651 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.423 -6.787 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.001456782 0.0007237748 0.0005883105</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m800-05" name="Solomons, whole margin, M8 to 8.3, km 880 to 1260">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>162.738 -11.296 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.626 -10.136 7.61</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.714 -11.095 14.21 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.760 -9.932 13.54</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.694 -10.922 25.26 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.881 -9.749 23.49</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>162.677 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.973 -9.609 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0005123573 0.0003178443 0.0002609102</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m800-06" name="Solomons, whole margin, M8 to 8.3, km 980 to 1375">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.757 -11.054 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.468 -10.513 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.704 -10.860 18.11 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.589 -10.331 13.02</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.656 -10.678 28.78 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.693 -10.175 24.01</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>163.611 -10.511 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.771 -10.058 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.13317e-05 3.917084e-06 3.192892e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m800-07" name="Solomons, whole margin, M8 to 8.3, km 1090 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.269 -11.094 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.376 -10.873 13.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.470 -10.679 23.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.545 -10.524 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.79237e-06 9.563223e-07 7.795383e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m800-08" name="Solomons, whole margin, M8 to 8.3, km 1107 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.401 -11.171 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.499 -10.939 12.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.585 -10.734 23.64</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.654 -10.570 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.382839e-06 7.170359e-07 5.843829e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m830-01" name="Solomons, whole margin, M8.3 to 8.5, km 0 to 623">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>157.669 -8.876 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>157.764 -8.704 13.53 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>157.843 -8.561 24.97 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>157.903 -8.452 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.001229399 0.0001787047</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m830-02" name="Solomons, whole margin, M8.3 to 8.5, km 0 to 728">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>158.468 -9.403 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>158.584 -9.178 12.17 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>158.686 -8.981 22.87 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>158.764 -8.828 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>3.022782e-05 3.55506e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m830-03" name="Solomons, whole margin, M8.3 to 8.5, km 170 to 1225">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>162.428 -11.329 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.411 -6.540 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.423 -11.109 12.72 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.545 -6.392 16.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.419 -10.920 23.98 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.661 -6.263 25.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>162.416 -10.777 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.752 -6.163 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.001091835 9.216374e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m830-04" name="Solomons, whole margin, M8.3 to 8.5, km 770 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.804 -9.575 8.01</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.925 -9.349 12.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 159.033 -9.147 23.18</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 159.117 -8.989 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002807492 5.221479e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m830-05" name="Solomons, whole margin, M8.3 to 8.5, km 916 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.947 -10.248 7.51</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 160.073 -10.058 12.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 160.183 -9.892 23.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 160.264 -9.769 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>5.114303e-06 4.446865e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m850-01" name="Solomons, whole margin, M8.5 to 8.7, km 0 to 891">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>159.726 -10.172 7.57 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.858 -9.972 13.31 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.975 -9.794 23.44 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>160.063 -9.659 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001366125 0.000242598</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m850-02" name="Solomons, whole margin, M8.5 to 8.7, km 0 to 1237">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>162.534 -11.320 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.521 -11.106 13.07 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.511 -10.924 24.34 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>162.503 -10.783 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.000116339 0.0002351244</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m850-03" name="Solomons, whole margin, M8.5 to 8.7, km 510 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.769 -8.421 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.869 -8.278 14.45</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.951 -8.161 25.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 157.014 -8.070 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.042612e-05 2.025438e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m850-04" name="Solomons, whole margin, M8.5 to 8.7, km 651 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.895 -9.003 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.996 -8.818 13.20</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 158.082 -8.660 24.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 158.148 -8.540 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.984118e-06 4.313417e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m870-01" name="Solomons, whole margin, M8.7 to 8.9, km 0 to 1367">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.684 -11.076 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.633 -10.882 17.91 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.586 -10.702 28.63 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>163.542 -10.537 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.018201e-05 1.674797e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m870-02" name="Solomons, whole margin, M8.7 to 8.9, km 0 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>4.857399e-07 4.032184e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m870-03" name="Solomons, whole margin, M8.7 to 8.9, km 96 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.878 -6.126 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 154.003 -5.956 16.14</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 154.113 -5.807 25.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 154.201 -5.687 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.672821e-07 2.217413e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_whole_m890-01" name="Solomons, whole margin, M8.9 to 9.4, km 0 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>1.443452e-05 1.193023e-05 9.693863e-06 1.829234e-05 1.835675e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m650-01" name="Solomons, Northwest, M6.5 to 7, km 0 to 36">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.416 -5.820 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.538 -5.623 16.54 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.647 -5.447 26.37 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.739 -5.298 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001966686 0.001557093 0.001235051 0.0009815104 0.0007816458</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m650-02" name="Solomons, Northwest, M6.5 to 7, km 0 to 273">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>155.101 -7.123 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>155.210 -6.977 16.69 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>155.303 -6.852 26.63 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>155.376 -6.754 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.02024313 0.01611945 0.01285957 0.01027904 0.008233632</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m650-03" name="Solomons, Northwest, M6.5 to 7, km 250 to 451">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01128986 0.008993441 0.007177466 0.005739457 0.004599258</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m650-04" name="Solomons, Northwest, M6.5 to 7, km 414 to 451">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>156.390 -8.061 9.65 156.261 -7.937 11.00 156.137 -7.853 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.479 -7.955 17.33 156.343 -7.839 18.68 156.220 -7.750 18.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.551 -7.869 27.99 156.410 -7.760 28.81 156.288 -7.665 28.70</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>156.607 -7.801 40.00 156.464 -7.695 40.00 156.343 -7.596 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001870679 0.001479702 0.0011725 0.0009308124 0.0007404315</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m700-01" name="Solomons, Northwest, M7 to 7.5, km 0 to 70">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.676 -5.989 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.800 -5.806 16.30 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.909 -5.644 26.07 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.999 -5.511 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001152213 0.0009271543 0.0007482881 0.0006060065 0.0004927185</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m700-02" name="Solomons, Northwest, M7 to 7.5, km 0 to 284">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>155.187 -7.168 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>155.291 -7.024 16.91 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>155.379 -6.901 26.87 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>155.448 -6.805 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.005936523 0.004775186 0.003852093 0.003117697 0.002532877</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m700-03" name="Solomons, Northwest, M7 to 7.5, km 230 to 451">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.804 -6.906 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.931 -6.758 16.47</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 155.040 -6.631 26.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.125 -6.531 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002961543 0.002383546 0.001923983 0.001558248 0.001266914</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m700-04" name="Solomons, Northwest, M7 to 7.5, km 365 to 451">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.769 -7.601 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.855 -7.481 18.30</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.928 -7.380 28.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.987 -7.297 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001468393 0.00118058 0.0009519096 0.0007700693 0.0006253306</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m750-01" name="Solomons, Northwest, M7.5 to 8, km 0 to 170">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>154.413 -6.543 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>154.548 -6.394 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>154.664 -6.265 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>154.754 -6.166 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001757225 0.001446111 0.001195441 0.0009914759 0.0008225095</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m750-02" name="Solomons, Northwest, M7.5 to 8, km 0 to 345">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>155.620 -7.485 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>155.708 -7.355 18.05 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>155.784 -7.245 28.03 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>155.845 -7.155 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003104165 0.000247061 0.0001973528 0.0001580976 0.0001267469</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m750-03" name="Solomons, Northwest, M7.5 to 8, km 210 to 451">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.00146 0.001203917 0.0009973995 0.0008291059 0.0006893294</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m750-04" name="Solomons, Northwest, M7.5 to 8, km 214 to 451">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.699 -6.814 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.830 -6.668 16.47</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.943 -6.541 26.32</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.033 -6.441 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004858475 0.0003936181 0.0003200845 0.0002610421 0.0002130331</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m800-01" name="Solomons, Northwest, M8 to 8.3, km 0 to 375">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>155.843 -7.654 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>155.928 -7.537 18.38 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>155.999 -7.440 28.44 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>156.057 -7.361 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002306356 0.0001845544 0.0002014791</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m800-02" name="Solomons, Northwest, M8 to 8.3, km 0 to 451">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0009666424 0.0003394823 0.0002748235</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m800-03" name="Solomons, Northwest, M8 to 8.3, km 47 to 451">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.503 -5.873 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.625 -5.680 16.44</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.735 -5.507 26.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.826 -5.363 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0006736055 0.0005526984 0.0005630759</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_northwest_m830-01" name="Solomons, Northwest, M8.3 to 8.7, km 0 to 451">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>156.390 -8.061 9.65 156.261 -7.937 11.00 155.807 -7.629 11.00 155.660 -7.520 11.00 155.455 -7.339 11.00 155.314 -7.234 11.00 155.083 -7.113 11.00 154.936 -7.020 11.00 154.673 -6.791 11.00 154.412 -6.542 11.00 154.136 -6.302 11.00 153.529 -5.888 11.00 153.294 -5.748 11.00 153.129 -5.671 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.479 -7.955 17.33 156.343 -7.839 18.68 155.892 -7.512 18.36 155.748 -7.393 18.15 155.547 -7.202 17.62 155.410 -7.094 17.23 155.193 -6.967 16.64 155.057 -6.871 16.46 154.804 -6.645 16.47 154.546 -6.393 16.13 154.263 -6.148 15.95 153.651 -5.696 16.41 153.416 -5.545 16.68 153.252 -5.462 16.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.551 -7.869 27.99 156.410 -7.760 28.81 155.964 -7.413 28.40 155.823 -7.284 28.15 155.625 -7.085 27.57 155.492 -6.974 27.22 155.287 -6.841 26.58 155.161 -6.743 26.37 154.919 -6.518 26.32 154.663 -6.264 25.91 154.374 -6.014 25.77 153.760 -5.525 26.16 153.524 -5.362 26.59 153.362 -5.274 26.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>156.607 -7.801 40.00 156.464 -7.695 40.00 156.022 -7.332 40.00 155.883 -7.196 40.00 155.687 -6.991 40.00 155.557 -6.880 40.00 155.360 -6.744 40.00 155.242 -6.643 40.00 155.009 -6.418 40.00 154.753 -6.164 40.00 154.459 -5.911 40.00 153.851 -5.383 40.00 153.618 -5.206 40.00 153.458 -5.110 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.477</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.001462619 4.791858e-05 8.369509e-05 1.784889e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m650-01" name="Solomons, Southeast, M6.5 to 7, km 451 to 490">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>156.629 -8.314 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.730 -8.180 14.68 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>156.812 -8.071 26.25 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>156.875 -7.987 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002391098 0.00189104 0.001498159 0.00118908 0.0009456211</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m650-02" name="Solomons, Southeast, M6.5 to 7, km 451 to 650">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>157.885 -8.997 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>157.986 -8.813 13.22 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>158.072 -8.656 24.49 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>158.137 -8.536 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007385205 0.005876702 0.004684876 0.003741946 0.002994935</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m650-03" name="Solomons, Southeast, M6.5 to 7, km 631 to 809">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>159.113 -9.734 8.80 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.237 -9.522 14.44 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.349 -9.330 24.26 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>159.438 -9.178 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.008861797 0.00704331 0.005608211 0.004474119 0.003576713</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m650-04" name="Solomons, Southeast, M6.5 to 7, km 791 to 980">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>160.464 -10.511 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.972 -9.653 8.47</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>160.585 -10.329 13.02 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.094 -9.434 13.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>160.689 -10.173 24.00 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.204 -9.238 23.75</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>160.767 -10.056 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.290 -9.083 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.009770516 0.007771822 0.006193334 0.004944989 0.003956423</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m650-05" name="Solomons, Southeast, M6.5 to 7, km 960 to 1105">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>161.384 -11.161 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.311 -10.426 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.483 -10.930 12.89 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.433 -10.241 12.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.570 -10.726 23.67 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.539 -10.082 23.75</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>161.640 -10.564 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.617 -9.964 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007829555 0.00621631 0.004944358 0.003940127 0.00314622</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m650-06" name="Solomons, Southeast, M6.5 to 7, km 1080 to 1216">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>162.346 -11.332 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.198 -11.042 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.348 -11.107 12.66 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.308 -10.828 13.10</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.351 -10.914 23.81 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.405 -10.640 24.02</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>162.353 -10.766 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.482 -10.490 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003073453 0.002448195 0.001953748 0.001562204 0.001251737</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m650-07" name="Solomons, Southeast, M6.5 to 7, km 1190 to 1321">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.282 -11.196 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.237 -11.005 16.80 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.198 -10.835 27.83 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>163.162 -10.681 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>1.501471e-05 1.193402e-05 9.5027e-06 7.581249e-06 6.060726e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m700-01" name="Solomons, Southeast, M7 to 7.5, km 451 to 531">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>156.917 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>157.017 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>157.099 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>157.162 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001523272 0.001223518 0.0009854297 0.0007961409 0.0006454946</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m700-02" name="Solomons, Southeast, M7 to 7.5, km 451 to 669">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>158.033 -9.089 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>158.137 -8.895 12.96 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>158.226 -8.729 24.15 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>158.295 -8.602 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001821018 0.00146309 0.001178735 0.0009525928 0.0007725601</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m700-03" name="Solomons, Southeast, M7 to 7.5, km 621 to 826">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>159.245 -9.821 8.99 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.651 -8.867 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.370 -9.616 14.90 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.746 -8.697 13.54</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.481 -9.432 24.63 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.825 -8.554 24.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>159.571 -9.285 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.885 -8.446 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002773674 0.00222762 0.0017941 0.001449571 0.001175467</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m700-04" name="Solomons, Southeast, M7 to 7.5, km 781 to 1085">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>161.234 -11.068 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.342 -10.851 13.05 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.438 -10.659 23.96 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>161.513 -10.507 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.004794142 0.003850635 0.003101355 0.002505712 0.002031704</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m700-05" name="Solomons, Southeast, M7 to 7.5, km 1030 to 1202">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>162.220 -11.337 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.841 -10.773 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.234 -11.105 12.57 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.961 -10.583 13.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.247 -10.904 23.55 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 161.065 -10.419 24.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>162.256 -10.750 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.145 -10.291 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001791392 0.001439123 0.001159331 0.0009368813 0.0007598378</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m700-06" name="Solomons, Southeast, M7 to 7.5, km 1140 to 1304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.128 -11.232 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.681 -11.273 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.088 -11.038 16.17 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.752 -11.030 12.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.053 -10.871 27.40 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.815 -10.815 23.35</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>163.022 -10.719 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.864 -10.645 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>1.856598e-05 1.481294e-05 1.185216e-05 9.513521e-06 7.663589e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m700-07" name="Solomons, Southeast, M7 to 7.5, km 1250 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.654 -11.306 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.635 -11.099 13.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.618 -10.923 24.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.605 -10.784 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>1.31775e-07 1.057876e-07 8.515926e-08 6.876807e-08 5.572982e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m750-01" name="Solomons, Southeast, M7.5 to 8, km 451 to 666">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>158.003 -9.070 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>158.107 -8.878 13.02 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>158.196 -8.713 24.20 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>158.264 -8.587 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001473925 0.001210632 0.0009987682 0.0008269966 0.0006857804</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m750-02" name="Solomons, Southeast, M7.5 to 8, km 451 to 813">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>159.147 -9.755 8.86 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.271 -9.544 14.58 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.384 -9.355 24.36 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>159.473 -9.204 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002330526 0.0001859705 0.0001487121 0.0001188069 9.427658e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m750-03" name="Solomons, Southeast, M7.5 to 8, km 711 to 1119">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>161.496 -11.213 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.340 -9.303 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.586 -10.976 12.80 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.451 -9.090 12.40</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.665 -10.765 23.50 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.548 -8.904 23.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>161.728 -10.598 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.622 -8.761 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.002073128 0.001694087 0.00138995 0.001143751 0.0009413617</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m750-04" name="Solomons, Southeast, M7.5 to 8, km 1000 to 1239">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>162.553 -11.318 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.623 -10.612 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.540 -11.105 13.18 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.744 -10.430 13.13</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.528 -10.924 24.43 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.848 -10.273 24.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>162.519 -10.783 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.926 -10.154 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006036016 0.0004936114 0.0004053582 0.0003339155 0.0002751711</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m750-05" name="Solomons, Southeast, M7.5 to 8, km 1110 to 1338">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.428 -11.152 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.382 -10.960 17.21 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.339 -10.787 28.12 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>163.300 -10.629 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>6.649121e-06 5.434363e-06 4.4598e-06 3.671104e-06 3.02303e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m750-06" name="Solomons, Southeast, M7.5 to 8, km 1220 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.387 -11.331 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.386 -11.108 12.69</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.385 -10.917 23.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.385 -10.771 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>1.405695e-07 1.149278e-07 9.435126e-08 7.769451e-08 6.400307e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m750-07" name="Solomons, Southeast, M7.5 to 8, km 1289 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 162.994 -11.262 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.958 -11.065 15.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.928 -10.900 26.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.900 -10.751 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>6.524883e-10 5.349515e-10 4.404539e-10 3.638054e-10 3.006557e-10</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m800-01" name="Solomons, Southeast, M8 to 8.3, km 451 to 813">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>159.148 -9.756 8.87 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.273 -9.546 14.58 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.385 -9.356 24.37 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>159.474 -9.205 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0005875061 0.0003884949 0.0003193591</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m800-02" name="Solomons, Southeast, M8 to 8.3, km 451 to 1179">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>162.018 -11.327 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.052 -11.088 12.55 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.082 -10.878 23.33 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>162.106 -10.716 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.001029398 0.0004731585 0.0003834862</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m800-03" name="Solomons, Southeast, M8 to 8.3, km 910 to 1305">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.137 -11.230 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.895 -10.230 7.52</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.096 -11.036 16.20 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 160.022 -10.037 12.95</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.061 -10.869 27.42 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 160.134 -9.868 23.38</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>163.029 -10.717 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 160.216 -9.743 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004456429 0.0002677993 0.0002194072</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m800-04" name="Solomons, Southeast, M8 to 8.3, km 1020 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.513299e-06 3.567583e-06 2.912853e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m800-05" name="Solomons, Southeast, M8 to 8.3, km 1107 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.401 -11.171 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.499 -10.939 12.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.585 -10.734 23.64</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.654 -10.570 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.546053e-06 7.957775e-07 6.492233e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m830-01" name="Solomons, Southeast, M8.3 to 8.5, km 451 to 990">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>160.670 -10.378 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>160.773 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0004053138 0.0001090245</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m830-02" name="Solomons, Southeast, M8.3 to 8.5, km 451 to 1253">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>162.675 -11.303 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.655 -11.098 13.87 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>162.638 -10.923 24.98 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>162.624 -10.784 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0009529782 8.42468e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m830-03" name="Solomons, Southeast, M8.3 to 8.5, km 791 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.972 -9.653 8.47</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.094 -9.434 13.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.204 -9.238 23.75</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.290 -9.083 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001366022 1.821943e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m830-04" name="Solomons, Southeast, M8.3 to 8.5, km 916 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.947 -10.248 7.51</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 160.073 -10.058 12.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 160.183 -9.892 23.37</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 160.264 -9.769 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>5.099936e-06 5.364917e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m850-01" name="Solomons, Southeast, M8.5 to 8.7, km 451 to 1304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.130 -11.232 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.090 -11.038 16.17 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.055 -10.870 27.40 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>163.023 -10.719 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0003821036 1.902998e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m850-02" name="Solomons, Southeast, M8.5 to 8.7, km 451 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>9.729474e-06 5.868732e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m850-03" name="Solomons, Southeast, M8.5 to 8.7, km 651 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.895 -9.003 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.996 -8.818 13.20</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 158.082 -8.660 24.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 158.148 -8.540 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>4.556785e-06 1.828101e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="solomons_southeast_m870-01" name="Solomons, Southeast, M8.7 to 9.1, km 451 to 1470">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.589 -10.809 7.50 164.325 -10.881 7.50 163.800 -11.041 7.50 163.276 -11.198 7.50 163.010 -11.259 7.50 162.831 -11.285 7.50 162.476 -11.327 7.50 162.121 -11.341 7.50 161.768 -11.294 7.50 161.593 -11.251 7.50 161.426 -11.185 7.50 161.271 -11.095 7.50 161.054 -10.937 7.50 160.770 -10.718 7.50 160.550 -10.559 7.50 160.151 -10.337 7.50 159.983 -10.261 7.50 159.629 -10.138 7.60 159.558 -10.081 8.00 159.430 -9.943 9.22 159.129 -9.743 8.84 158.893 -9.608 8.29 158.637 -9.514 7.50 158.558 -9.472 7.50 158.195 -9.191 7.50 157.966 -9.046 7.50 157.734 -8.905 7.50 157.321 -8.716 7.50 156.916 -8.526 7.50 156.702 -8.374 7.50 156.567 -8.262 7.50 156.505 -8.199 7.90 156.390 -8.061 9.65</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.534 -10.608 18.79 164.270 -10.681 18.71 163.747 -10.847 18.22 163.231 -11.007 16.79 162.973 -11.063 15.67 162.802 -11.089 14.74 162.467 -11.109 12.75 162.144 -11.103 12.50 161.830 -11.050 12.68 161.674 -11.010 12.73 161.522 -10.951 12.84 161.377 -10.875 13.01 161.170 -10.735 13.28 160.891 -10.532 13.19 160.670 -10.379 13.10 160.276 -10.150 12.71 160.108 -10.072 12.76 159.763 -9.934 13.52 159.690 -9.880 14.16 159.554 -9.750 15.51 159.253 -9.531 14.52 159.014 -9.385 13.37 158.758 -9.281 12.21 158.676 -9.240 12.00 158.300 -8.990 12.66 158.069 -8.856 13.09 157.830 -8.731 13.46 157.411 -8.557 13.85 157.016 -8.371 14.10 156.802 -8.235 14.60 156.668 -8.132 14.75 156.605 -8.075 15.28 156.479 -7.955 17.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.482 -10.417 29.56 164.218 -10.492 29.44 163.697 -10.664 28.86 163.192 -10.837 27.82 162.942 -10.898 27.06 162.777 -10.922 25.68 162.459 -10.924 24.08 162.164 -10.896 23.34 161.884 -10.834 23.32 161.745 -10.795 23.38 161.607 -10.744 23.59 161.472 -10.680 23.90 161.272 -10.559 24.25 160.996 -10.372 24.19 160.774 -10.224 24.14 160.383 -9.988 23.48 160.217 -9.908 23.36 159.883 -9.751 23.47 159.808 -9.698 24.00 159.666 -9.576 25.13 159.366 -9.341 24.31 159.123 -9.186 23.46 158.865 -9.072 22.64 158.782 -9.034 22.56 158.392 -8.817 23.84 158.158 -8.693 24.27 157.910 -8.586 24.90 157.485 -8.426 25.37 157.098 -8.243 25.53 156.883 -8.123 26.13 156.750 -8.027 26.36 156.685 -7.975 26.72 156.551 -7.869 27.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.432 -10.237 40.00 164.169 -10.313 40.00 163.651 -10.496 40.00 163.156 -10.683 40.00 162.914 -10.748 40.00 162.757 -10.785 40.00 162.453 -10.783 40.00 162.179 -10.736 40.00 161.927 -10.665 40.00 161.801 -10.625 40.00 161.675 -10.579 40.00 161.546 -10.525 40.00 161.353 -10.419 40.00 161.076 -10.248 40.00 160.851 -10.107 40.00 160.462 -9.869 40.00 160.297 -9.787 40.00 159.975 -9.611 40.00 159.900 -9.557 40.00 159.754 -9.438 40.00 159.455 -9.189 40.00 159.207 -9.030 40.00 158.948 -8.910 40.00 158.863 -8.875 40.00 158.461 -8.684 40.00 158.225 -8.568 40.00 157.971 -8.476 40.00 157.541 -8.328 40.00 157.161 -8.145 40.00 156.946 -8.036 40.00 156.814 -7.945 40.00 156.747 -7.897 40.00 156.607 -7.801 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.073</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.644441e-05 1.356081e-05 1.236469e-05 2.040749e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
