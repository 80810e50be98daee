<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Calabria: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="calabria_calabria_m650-01" name="Calabria, M6.5 to 7, km 0 to 34">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>17.696 36.549 11.01 17.638 36.532 11.02 17.566 36.465 11.01 17.466 36.305 10.96</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.329 36.766 12.08 17.271 36.748 12.14 17.190 36.686 12.09 17.069 36.539 11.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.003 36.956 13.84 16.946 36.938 13.90 16.858 36.880 13.72 16.717 36.744 13.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.677 37.145 16.27 16.619 37.127 16.24 16.525 37.072 15.87 16.364 36.947 15.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.349 37.333 19.12 16.291 37.314 18.93 16.190 37.264 18.28 16.009 37.150 17.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.020 37.520 22.00 15.962 37.501 21.66 15.853 37.454 20.78 15.652 37.351 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>15.689 37.705 25.37 15.631 37.687 25.00 15.515 37.643 24.17 15.294 37.551 22.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>15.360 37.889 30.79 15.302 37.869 30.66 15.180 37.829 30.41 14.939 37.747 30.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>15.105 38.029 45.00 15.048 38.009 45.00 14.919 37.972 45.00 14.661 37.899 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.000788484 0.0006330907 0.0005092779 0.0004099132 0.0003292793</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m650-02" name="Calabria, M6.5 to 7, km 0 to 160">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.429 37.531 11.56 18.486 37.347 11.20 18.569 37.077 10.72 18.525 36.993 10.58 18.453 36.926 10.58 18.407 36.843 10.60 18.271 36.704 10.73 18.182 36.647 10.80 18.068 36.605 10.88 17.761 36.569 11.00 17.638 36.532 11.02 17.566 36.465 11.01 17.466 36.305 10.96</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>18.134 37.706 12.01 18.176 37.532 11.82 18.231 37.279 11.28 18.180 37.199 11.24 18.103 37.134 11.27 18.048 37.057 11.27 17.898 36.926 11.33 17.806 36.871 11.37 17.690 36.830 11.52 17.393 36.786 12.02 17.271 36.748 12.14 17.190 36.686 12.09 17.069 36.539 11.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.873 37.859 13.00 17.902 37.693 12.77 17.931 37.456 12.26 17.876 37.379 12.29 17.795 37.317 12.44 17.730 37.245 12.48 17.569 37.121 12.68 17.473 37.068 12.82 17.357 37.026 13.07 17.068 36.976 13.78 16.946 36.938 13.90 16.858 36.880 13.72 16.717 36.744 13.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.612 38.011 15.06 17.627 37.854 14.77 17.631 37.632 14.19 17.570 37.558 14.34 17.485 37.499 14.67 17.412 37.432 14.82 17.238 37.314 15.19 17.138 37.263 15.40 17.022 37.221 15.67 16.741 37.165 16.30 16.619 37.127 16.24 16.525 37.072 15.87 16.364 36.947 15.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.351 38.162 18.30 17.353 38.013 18.02 17.331 37.807 17.45 17.264 37.736 17.77 17.174 37.679 18.30 17.093 37.616 18.59 16.907 37.506 19.06 16.803 37.456 19.19 16.686 37.415 19.31 16.414 37.353 19.33 16.291 37.314 18.93 16.190 37.264 18.28 16.009 37.150 17.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.090 38.312 22.79 17.079 38.171 22.76 17.031 37.980 22.50 16.958 37.912 23.02 16.865 37.857 23.70 16.775 37.799 23.95 16.575 37.696 23.83 16.467 37.649 23.55 16.349 37.607 23.24 16.084 37.540 22.38 15.962 37.501 21.66 15.853 37.454 20.78 15.652 37.351 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.830 38.460 28.70 16.806 38.326 29.10 16.732 38.150 29.45 16.654 38.086 29.93 16.556 38.033 30.30 16.456 37.981 30.13 16.242 37.885 28.90 16.129 37.840 28.08 16.010 37.799 27.27 15.754 37.726 25.78 15.631 37.687 25.00 15.515 37.643 24.17 15.294 37.551 22.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.573 38.605 36.11 16.534 38.480 36.40 16.434 38.319 36.91 16.349 38.258 37.16 16.245 38.208 37.08 16.135 38.161 36.40 15.907 38.073 34.11 15.790 38.030 32.96 15.670 37.989 31.99 15.424 37.910 30.93 15.302 37.869 30.66 15.180 37.829 30.41 14.939 37.747 30.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>16.358 38.725 45.00 16.305 38.608 45.00 16.179 38.462 45.00 16.088 38.404 45.00 15.981 38.356 45.00 15.865 38.312 45.00 15.634 38.225 45.00 15.518 38.181 45.00 15.402 38.137 45.00 15.169 38.051 45.00 15.048 38.009 45.00 14.919 37.972 45.00 14.661 37.899 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002959264 0.002379601 0.001916733 0.001544152 0.001240578</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m650-03" name="Calabria, M6.5 to 7, km 147 to 245">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.059 38.700 10.00 18.103 38.565 10.25 18.189 38.295 11.49 18.317 37.889 11.82 18.401 37.618 11.74 18.486 37.347 11.20</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.807 38.846 11.26 17.848 38.713 11.73 17.927 38.448 12.15 18.041 38.051 12.29 18.114 37.789 12.10 18.176 37.532 11.82</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.584 38.974 12.78 17.623 38.843 12.89 17.695 38.582 13.03 17.798 38.193 13.15 17.859 37.938 13.11 17.902 37.693 12.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.361 39.102 14.57 17.397 38.972 14.82 17.463 38.715 15.11 17.555 38.334 15.31 17.604 38.086 15.21 17.627 37.854 14.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.138 39.228 17.26 17.171 39.100 17.63 17.232 38.847 18.07 17.311 38.474 18.44 17.350 38.233 18.43 17.353 38.013 18.02</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.915 39.354 20.78 16.946 39.227 21.24 17.000 38.979 21.92 17.068 38.613 22.63 17.095 38.379 22.80 17.079 38.171 22.76</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.692 39.479 24.67 16.721 39.353 25.77 16.770 39.108 27.16 16.827 38.750 28.30 16.842 38.523 28.51 16.806 38.326 29.10</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.477 39.598 32.29 16.504 39.474 33.48 16.546 39.234 34.87 16.589 38.884 35.85 16.592 38.664 35.97 16.534 38.480 36.40</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>16.323 39.683 45.00 16.339 39.566 45.00 16.366 39.334 45.00 16.392 38.994 45.00 16.383 38.781 45.00 16.305 38.608 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001642015 0.001320451 0.001063706 0.0008570233 0.0006885467</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m650-04" name="Calabria, M6.5 to 7, km 220 to 245">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.059 38.700 10.00 18.103 38.565 10.25 18.170 38.354 11.22</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.807 38.846 11.26 17.848 38.713 11.73 17.909 38.506 12.05</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.584 38.974 12.78 17.623 38.843 12.89 17.679 38.639 13.00</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.361 39.102 14.57 17.397 38.972 14.82 17.449 38.772 15.05</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.138 39.228 17.26 17.171 39.100 17.63 17.218 38.903 17.98</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.915 39.354 20.78 16.946 39.227 21.24 16.988 39.034 21.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.692 39.479 24.67 16.721 39.353 25.77 16.760 39.162 26.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.477 39.598 32.29 16.504 39.474 33.48 16.537 39.287 34.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>16.323 39.683 45.00 16.339 39.566 45.00 16.360 39.385 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>9.421913e-05 7.514322e-05 6.004894e-05 4.808966e-05 3.859807e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m700-01" name="Calabria, M7 to 7.5, km 0 to 63">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.117 36.623 10.85 18.068 36.605 10.88 17.761 36.569 11.00 17.638 36.532 11.02 17.566 36.465 11.01 17.466 36.305 10.96</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.740 36.848 11.46 17.690 36.830 11.52 17.393 36.786 12.02 17.271 36.748 12.14 17.190 36.686 12.09 17.069 36.539 11.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.407 37.044 12.96 17.357 37.026 13.07 17.068 36.976 13.78 16.946 36.938 13.90 16.858 36.880 13.72 16.717 36.744 13.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.072 37.239 15.55 17.022 37.221 15.67 16.741 37.165 16.30 16.619 37.127 16.24 16.525 37.072 15.87 16.364 36.947 15.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.736 37.433 19.26 16.686 37.415 19.31 16.414 37.353 19.33 16.291 37.314 18.93 16.190 37.264 18.28 16.009 37.150 17.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.400 37.625 23.37 16.349 37.607 23.24 16.084 37.540 22.38 15.962 37.501 21.66 15.853 37.454 20.78 15.652 37.351 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.061 37.816 27.62 16.010 37.799 27.27 15.754 37.726 25.78 15.631 37.687 25.00 15.515 37.643 24.17 15.294 37.551 22.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>15.722 38.006 32.41 15.670 37.989 31.99 15.424 37.910 30.93 15.302 37.869 30.66 15.180 37.829 30.41 14.939 37.747 30.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>15.452 38.156 45.00 15.402 38.137 45.00 15.169 38.051 45.00 15.048 38.009 45.00 14.919 37.972 45.00 14.661 37.899 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003089574 0.0002258736 0.0001839978 0.0001498191 0.0001432517</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m700-02" name="Calabria, M7 to 7.5, km 0 to 173">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.374 37.706 11.76 18.401 37.618 11.74 18.486 37.347 11.20 18.569 37.077 10.72 18.525 36.993 10.58 18.453 36.926 10.58 18.407 36.843 10.60 18.271 36.704 10.73 18.182 36.647 10.80 18.068 36.605 10.88 17.761 36.569 11.00 17.638 36.532 11.02 17.566 36.465 11.01 17.466 36.305 10.96</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>18.090 37.873 12.16 18.114 37.789 12.10 18.176 37.532 11.82 18.231 37.279 11.28 18.180 37.199 11.24 18.103 37.134 11.27 18.048 37.057 11.27 17.898 36.926 11.33 17.806 36.871 11.37 17.690 36.830 11.52 17.393 36.786 12.02 17.271 36.748 12.14 17.190 36.686 12.09 17.069 36.539 11.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.840 38.020 13.12 17.859 37.938 13.11 17.902 37.693 12.77 17.931 37.456 12.26 17.876 37.379 12.29 17.795 37.317 12.44 17.730 37.245 12.48 17.569 37.121 12.68 17.473 37.068 12.82 17.357 37.026 13.07 17.068 36.976 13.78 16.946 36.938 13.90 16.858 36.880 13.72 16.717 36.744 13.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.588 38.166 15.24 17.604 38.086 15.21 17.627 37.854 14.77 17.631 37.632 14.19 17.570 37.558 14.34 17.485 37.499 14.67 17.412 37.432 14.82 17.238 37.314 15.19 17.138 37.263 15.40 17.022 37.221 15.67 16.741 37.165 16.30 16.619 37.127 16.24 16.525 37.072 15.87 16.364 36.947 15.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.337 38.311 18.43 17.350 38.233 18.43 17.353 38.013 18.02 17.331 37.807 17.45 17.264 37.736 17.77 17.174 37.679 18.30 17.093 37.616 18.59 16.907 37.506 19.06 16.803 37.456 19.19 16.686 37.415 19.31 16.414 37.353 19.33 16.291 37.314 18.93 16.190 37.264 18.28 16.009 37.150 17.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.086 38.455 22.75 17.095 38.379 22.80 17.079 38.171 22.76 17.031 37.980 22.50 16.958 37.912 23.02 16.865 37.857 23.70 16.775 37.799 23.95 16.575 37.696 23.83 16.467 37.649 23.55 16.349 37.607 23.24 16.084 37.540 22.38 15.962 37.501 21.66 15.853 37.454 20.78 15.652 37.351 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.837 38.597 28.44 16.842 38.523 28.51 16.806 38.326 29.10 16.732 38.150 29.45 16.654 38.086 29.93 16.556 38.033 30.30 16.456 37.981 30.13 16.242 37.885 28.90 16.129 37.840 28.08 16.010 37.799 27.27 15.754 37.726 25.78 15.631 37.687 25.00 15.515 37.643 24.17 15.294 37.551 22.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.591 38.735 35.93 16.592 38.664 35.97 16.534 38.480 36.40 16.434 38.319 36.91 16.349 38.258 37.16 16.245 38.208 37.08 16.135 38.161 36.40 15.907 38.073 34.11 15.790 38.030 32.96 15.670 37.989 31.99 15.424 37.910 30.93 15.302 37.869 30.66 15.180 37.829 30.41 14.939 37.747 30.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>16.386 38.850 45.00 16.383 38.781 45.00 16.305 38.608 45.00 16.179 38.462 45.00 16.088 38.404 45.00 15.981 38.356 45.00 15.865 38.312 45.00 15.634 38.225 45.00 15.518 38.181 45.00 15.402 38.137 45.00 15.169 38.051 45.00 15.048 38.009 45.00 14.919 37.972 45.00 14.661 37.899 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001476566 0.0005663432 0.0004589813 0.000370963 0.0003931843</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m700-03" name="Calabria, M7 to 7.5, km 137 to 245">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.059 38.700 10.00 18.103 38.565 10.25 18.189 38.295 11.49 18.317 37.889 11.82 18.401 37.618 11.74 18.486 37.347 11.20 18.527 37.212 10.96</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.807 38.846 11.26 17.848 38.713 11.73 17.927 38.448 12.15 18.041 38.051 12.29 18.114 37.789 12.10 18.176 37.532 11.82 18.203 37.405 11.55</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.584 38.974 12.78 17.623 38.843 12.89 17.695 38.582 13.03 17.798 38.193 13.15 17.859 37.938 13.11 17.902 37.693 12.77 17.917 37.575 12.52</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.361 39.102 14.57 17.397 38.972 14.82 17.463 38.715 15.11 17.555 38.334 15.31 17.604 38.086 15.21 17.627 37.854 14.77 17.629 37.743 14.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.138 39.228 17.26 17.171 39.100 17.63 17.232 38.847 18.07 17.311 38.474 18.44 17.350 38.233 18.43 17.353 38.013 18.02 17.342 37.910 17.73</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.915 39.354 20.78 16.946 39.227 21.24 17.000 38.979 21.92 17.068 38.613 22.63 17.095 38.379 22.80 17.079 38.171 22.76 17.054 38.075 22.63</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.692 39.479 24.67 16.721 39.353 25.77 16.770 39.108 27.16 16.827 38.750 28.30 16.842 38.523 28.51 16.806 38.326 29.10 16.769 38.238 29.27</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.477 39.598 32.29 16.504 39.474 33.48 16.546 39.234 34.87 16.589 38.884 35.85 16.592 38.664 35.97 16.534 38.480 36.40 16.484 38.399 36.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>16.323 39.683 45.00 16.339 39.566 45.00 16.366 39.334 45.00 16.392 38.994 45.00 16.383 38.781 45.00 16.305 38.608 45.00 16.242 38.535 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000517508 0.0002356788 0.0001912407 0.0001547781 0.0001638561</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m700-04" name="Calabria, M7 to 7.5, km 195 to 245">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.059 38.700 10.00 18.103 38.565 10.25 18.189 38.295 11.49 18.279 38.008 11.72</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.807 38.846 11.26 17.848 38.713 11.73 17.927 38.448 12.15 18.008 38.167 12.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.584 38.974 12.78 17.623 38.843 12.89 17.695 38.582 13.03 17.768 38.307 13.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.361 39.102 14.57 17.397 38.972 14.82 17.463 38.715 15.11 17.528 38.446 15.25</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.138 39.228 17.26 17.171 39.100 17.63 17.232 38.847 18.07 17.288 38.584 18.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.915 39.354 20.78 16.946 39.227 21.24 17.000 38.979 21.92 17.048 38.720 22.42</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.692 39.479 24.67 16.721 39.353 25.77 16.770 39.108 27.16 16.810 38.855 27.96</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.477 39.598 32.29 16.504 39.474 33.48 16.546 39.234 34.87 16.576 38.986 35.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>16.323 39.683 45.00 16.339 39.566 45.00 16.366 39.334 45.00 16.384 39.093 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001924744 0.0001100669 8.9555e-05 7.286001e-05 6.803778e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m750-01" name="Calabria, M7.5 to 8, km 0 to 130">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.556 37.118 10.79 18.569 37.077 10.72 18.525 36.993 10.58 18.453 36.926 10.58 18.407 36.843 10.60 18.271 36.704 10.73 18.182 36.647 10.80 18.068 36.605 10.88 17.761 36.569 11.00 17.638 36.532 11.02 17.566 36.465 11.01 17.466 36.305 10.96</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>18.222 37.317 11.37 18.231 37.279 11.28 18.180 37.199 11.24 18.103 37.134 11.27 18.048 37.057 11.27 17.898 36.926 11.33 17.806 36.871 11.37 17.690 36.830 11.52 17.393 36.786 12.02 17.271 36.748 12.14 17.190 36.686 12.09 17.069 36.539 11.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.927 37.492 12.34 17.931 37.456 12.26 17.876 37.379 12.29 17.795 37.317 12.44 17.730 37.245 12.48 17.569 37.121 12.68 17.473 37.068 12.82 17.357 37.026 13.07 17.068 36.976 13.78 16.946 36.938 13.90 16.858 36.880 13.72 16.717 36.744 13.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.631 37.666 14.28 17.631 37.632 14.19 17.570 37.558 14.34 17.485 37.499 14.67 17.412 37.432 14.82 17.238 37.314 15.19 17.138 37.263 15.40 17.022 37.221 15.67 16.741 37.165 16.30 16.619 37.127 16.24 16.525 37.072 15.87 16.364 36.947 15.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.334 37.838 17.54 17.331 37.807 17.45 17.264 37.736 17.77 17.174 37.679 18.30 17.093 37.616 18.59 16.907 37.506 19.06 16.803 37.456 19.19 16.686 37.415 19.31 16.414 37.353 19.33 16.291 37.314 18.93 16.190 37.264 18.28 16.009 37.150 17.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.038 38.009 22.54 17.031 37.980 22.50 16.958 37.912 23.02 16.865 37.857 23.70 16.775 37.799 23.95 16.575 37.696 23.83 16.467 37.649 23.55 16.349 37.607 23.24 16.084 37.540 22.38 15.962 37.501 21.66 15.853 37.454 20.78 15.652 37.351 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.743 38.177 29.39 16.732 38.150 29.45 16.654 38.086 29.93 16.556 38.033 30.30 16.456 37.981 30.13 16.242 37.885 28.90 16.129 37.840 28.08 16.010 37.799 27.27 15.754 37.726 25.78 15.631 37.687 25.00 15.515 37.643 24.17 15.294 37.551 22.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.449 38.343 36.84 16.434 38.319 36.91 16.349 38.258 37.16 16.245 38.208 37.08 16.135 38.161 36.40 15.907 38.073 34.11 15.790 38.030 32.96 15.670 37.989 31.99 15.424 37.910 30.93 15.302 37.869 30.66 15.180 37.829 30.41 14.939 37.747 30.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>16.198 38.484 45.00 16.179 38.462 45.00 16.088 38.404 45.00 15.981 38.356 45.00 15.865 38.312 45.00 15.634 38.225 45.00 15.518 38.181 45.00 15.402 38.137 45.00 15.169 38.051 45.00 15.048 38.009 45.00 14.919 37.972 45.00 14.661 37.899 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001615702 0.0001698024 0.0001085021 5.291631e-05 8.363499e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m750-02" name="Calabria, M7.5 to 8, km 0 to 245">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.059 38.700 10.00 18.103 38.565 10.25 18.189 38.295 11.49 18.317 37.889 11.82 18.401 37.618 11.74 18.486 37.347 11.20 18.569 37.077 10.72 18.525 36.993 10.58 18.453 36.926 10.58 18.407 36.843 10.60 18.271 36.704 10.73 18.182 36.647 10.80 18.068 36.605 10.88 17.761 36.569 11.00 17.638 36.532 11.02 17.566 36.465 11.01 17.466 36.305 10.96</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.807 38.846 11.26 17.848 38.713 11.73 17.927 38.448 12.15 18.041 38.051 12.29 18.114 37.789 12.10 18.176 37.532 11.82 18.231 37.279 11.28 18.180 37.199 11.24 18.103 37.134 11.27 18.048 37.057 11.27 17.898 36.926 11.33 17.806 36.871 11.37 17.690 36.830 11.52 17.393 36.786 12.02 17.271 36.748 12.14 17.190 36.686 12.09 17.069 36.539 11.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.584 38.974 12.78 17.623 38.843 12.89 17.695 38.582 13.03 17.798 38.193 13.15 17.859 37.938 13.11 17.902 37.693 12.77 17.931 37.456 12.26 17.876 37.379 12.29 17.795 37.317 12.44 17.730 37.245 12.48 17.569 37.121 12.68 17.473 37.068 12.82 17.357 37.026 13.07 17.068 36.976 13.78 16.946 36.938 13.90 16.858 36.880 13.72 16.717 36.744 13.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.361 39.102 14.57 17.397 38.972 14.82 17.463 38.715 15.11 17.555 38.334 15.31 17.604 38.086 15.21 17.627 37.854 14.77 17.631 37.632 14.19 17.570 37.558 14.34 17.485 37.499 14.67 17.412 37.432 14.82 17.238 37.314 15.19 17.138 37.263 15.40 17.022 37.221 15.67 16.741 37.165 16.30 16.619 37.127 16.24 16.525 37.072 15.87 16.364 36.947 15.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.138 39.228 17.26 17.171 39.100 17.63 17.232 38.847 18.07 17.311 38.474 18.44 17.350 38.233 18.43 17.353 38.013 18.02 17.331 37.807 17.45 17.264 37.736 17.77 17.174 37.679 18.30 17.093 37.616 18.59 16.907 37.506 19.06 16.803 37.456 19.19 16.686 37.415 19.31 16.414 37.353 19.33 16.291 37.314 18.93 16.190 37.264 18.28 16.009 37.150 17.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.915 39.354 20.78 16.946 39.227 21.24 17.000 38.979 21.92 17.068 38.613 22.63 17.095 38.379 22.80 17.079 38.171 22.76 17.031 37.980 22.50 16.958 37.912 23.02 16.865 37.857 23.70 16.775 37.799 23.95 16.575 37.696 23.83 16.467 37.649 23.55 16.349 37.607 23.24 16.084 37.540 22.38 15.962 37.501 21.66 15.853 37.454 20.78 15.652 37.351 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.692 39.479 24.67 16.721 39.353 25.77 16.770 39.108 27.16 16.827 38.750 28.30 16.842 38.523 28.51 16.806 38.326 29.10 16.732 38.150 29.45 16.654 38.086 29.93 16.556 38.033 30.30 16.456 37.981 30.13 16.242 37.885 28.90 16.129 37.840 28.08 16.010 37.799 27.27 15.754 37.726 25.78 15.631 37.687 25.00 15.515 37.643 24.17 15.294 37.551 22.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.477 39.598 32.29 16.504 39.474 33.48 16.546 39.234 34.87 16.589 38.884 35.85 16.592 38.664 35.97 16.534 38.480 36.40 16.434 38.319 36.91 16.349 38.258 37.16 16.245 38.208 37.08 16.135 38.161 36.40 15.907 38.073 34.11 15.790 38.030 32.96 15.670 37.989 31.99 15.424 37.910 30.93 15.302 37.869 30.66 15.180 37.829 30.41 14.939 37.747 30.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>16.323 39.683 45.00 16.339 39.566 45.00 16.366 39.334 45.00 16.392 38.994 45.00 16.383 38.781 45.00 16.305 38.608 45.00 16.179 38.462 45.00 16.088 38.404 45.00 15.981 38.356 45.00 15.865 38.312 45.00 15.634 38.225 45.00 15.518 38.181 45.00 15.402 38.137 45.00 15.169 38.051 45.00 15.048 38.009 45.00 14.919 37.972 45.00 14.661 37.899 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001606772 0.0002013649 0.0001081338 2.268335e-05 4.232091e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m750-03" name="Calabria, M7.5 to 8, km 140 to 245">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.059 38.700 10.00 18.103 38.565 10.25 18.189 38.295 11.49 18.317 37.889 11.82 18.401 37.618 11.74 18.486 37.347 11.20 18.514 37.256 11.03</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.807 38.846 11.26 17.848 38.713 11.73 17.927 38.448 12.15 18.041 38.051 12.29 18.114 37.789 12.10 18.176 37.532 11.82 18.194 37.446 11.64</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.584 38.974 12.78 17.623 38.843 12.89 17.695 38.582 13.03 17.798 38.193 13.15 17.859 37.938 13.11 17.902 37.693 12.77 17.912 37.613 12.60</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.361 39.102 14.57 17.397 38.972 14.82 17.463 38.715 15.11 17.555 38.334 15.31 17.604 38.086 15.21 17.627 37.854 14.77 17.629 37.779 14.57</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.138 39.228 17.26 17.171 39.100 17.63 17.232 38.847 18.07 17.311 38.474 18.44 17.350 38.233 18.43 17.353 38.013 18.02 17.345 37.943 17.83</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.915 39.354 20.78 16.946 39.227 21.24 17.000 38.979 21.92 17.068 38.613 22.63 17.095 38.379 22.80 17.079 38.171 22.76 17.062 38.106 22.67</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.692 39.479 24.67 16.721 39.353 25.77 16.770 39.108 27.16 16.827 38.750 28.30 16.842 38.523 28.51 16.806 38.326 29.10 16.781 38.266 29.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.477 39.598 32.29 16.504 39.474 33.48 16.546 39.234 34.87 16.589 38.884 35.85 16.592 38.664 35.97 16.534 38.480 36.40 16.500 38.425 36.58</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>16.323 39.683 45.00 16.339 39.566 45.00 16.366 39.334 45.00 16.392 38.994 45.00 16.383 38.781 45.00 16.305 38.608 45.00 16.262 38.559 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.729395e-05 7.704824e-05 5.188187e-05 2.919417e-05 4.452966e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m800-01" name="Calabria, M8 to 8.3, km 0 to 192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.292 37.969 11.75 18.317 37.889 11.82 18.401 37.618 11.74 18.486 37.347 11.20 18.569 37.077 10.72 18.525 36.993 10.58 18.453 36.926 10.58 18.407 36.843 10.60 18.271 36.704 10.73 18.182 36.647 10.80 18.068 36.605 10.88 17.761 36.569 11.00 17.638 36.532 11.02 17.566 36.465 11.01 17.466 36.305 10.96</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>18.019 38.129 12.26 18.041 38.051 12.29 18.114 37.789 12.10 18.176 37.532 11.82 18.231 37.279 11.28 18.180 37.199 11.24 18.103 37.134 11.27 18.048 37.057 11.27 17.898 36.926 11.33 17.806 36.871 11.37 17.690 36.830 11.52 17.393 36.786 12.02 17.271 36.748 12.14 17.190 36.686 12.09 17.069 36.539 11.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.778 38.269 13.13 17.798 38.193 13.15 17.859 37.938 13.11 17.902 37.693 12.77 17.931 37.456 12.26 17.876 37.379 12.29 17.795 37.317 12.44 17.730 37.245 12.48 17.569 37.121 12.68 17.473 37.068 12.82 17.357 37.026 13.07 17.068 36.976 13.78 16.946 36.938 13.90 16.858 36.880 13.72 16.717 36.744 13.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.537 38.409 15.27 17.555 38.334 15.31 17.604 38.086 15.21 17.627 37.854 14.77 17.631 37.632 14.19 17.570 37.558 14.34 17.485 37.499 14.67 17.412 37.432 14.82 17.238 37.314 15.19 17.138 37.263 15.40 17.022 37.221 15.67 16.741 37.165 16.30 16.619 37.127 16.24 16.525 37.072 15.87 16.364 36.947 15.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.296 38.548 18.37 17.311 38.474 18.44 17.350 38.233 18.43 17.353 38.013 18.02 17.331 37.807 17.45 17.264 37.736 17.77 17.174 37.679 18.30 17.093 37.616 18.59 16.907 37.506 19.06 16.803 37.456 19.19 16.686 37.415 19.31 16.414 37.353 19.33 16.291 37.314 18.93 16.190 37.264 18.28 16.009 37.150 17.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.055 38.685 22.49 17.068 38.613 22.63 17.095 38.379 22.80 17.079 38.171 22.76 17.031 37.980 22.50 16.958 37.912 23.02 16.865 37.857 23.70 16.775 37.799 23.95 16.575 37.696 23.83 16.467 37.649 23.55 16.349 37.607 23.24 16.084 37.540 22.38 15.962 37.501 21.66 15.853 37.454 20.78 15.652 37.351 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.816 38.820 28.07 16.827 38.750 28.30 16.842 38.523 28.51 16.806 38.326 29.10 16.732 38.150 29.45 16.654 38.086 29.93 16.556 38.033 30.30 16.456 37.981 30.13 16.242 37.885 28.90 16.129 37.840 28.08 16.010 37.799 27.27 15.754 37.726 25.78 15.631 37.687 25.00 15.515 37.643 24.17 15.294 37.551 22.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.581 38.952 35.66 16.589 38.884 35.85 16.592 38.664 35.97 16.534 38.480 36.40 16.434 38.319 36.91 16.349 38.258 37.16 16.245 38.208 37.08 16.135 38.161 36.40 15.907 38.073 34.11 15.790 38.030 32.96 15.670 37.989 31.99 15.424 37.910 30.93 15.302 37.869 30.66 15.180 37.829 30.41 14.939 37.747 30.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>16.387 39.061 45.00 16.392 38.994 45.00 16.383 38.781 45.00 16.305 38.608 45.00 16.179 38.462 45.00 16.088 38.404 45.00 15.981 38.356 45.00 15.865 38.312 45.00 15.634 38.225 45.00 15.518 38.181 45.00 15.402 38.137 45.00 15.169 38.051 45.00 15.048 38.009 45.00 14.919 37.972 45.00 14.661 37.899 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.278574e-05 1.034603e-05 9.221147e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m800-02" name="Calabria, M8 to 8.3, km 0 to 245">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.059 38.700 10.00 18.103 38.565 10.25 18.189 38.295 11.49 18.317 37.889 11.82 18.401 37.618 11.74 18.486 37.347 11.20 18.569 37.077 10.72 18.525 36.993 10.58 18.453 36.926 10.58 18.407 36.843 10.60 18.271 36.704 10.73 18.182 36.647 10.80 18.068 36.605 10.88 17.761 36.569 11.00 17.638 36.532 11.02 17.566 36.465 11.01 17.466 36.305 10.96</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.807 38.846 11.26 17.848 38.713 11.73 17.927 38.448 12.15 18.041 38.051 12.29 18.114 37.789 12.10 18.176 37.532 11.82 18.231 37.279 11.28 18.180 37.199 11.24 18.103 37.134 11.27 18.048 37.057 11.27 17.898 36.926 11.33 17.806 36.871 11.37 17.690 36.830 11.52 17.393 36.786 12.02 17.271 36.748 12.14 17.190 36.686 12.09 17.069 36.539 11.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.584 38.974 12.78 17.623 38.843 12.89 17.695 38.582 13.03 17.798 38.193 13.15 17.859 37.938 13.11 17.902 37.693 12.77 17.931 37.456 12.26 17.876 37.379 12.29 17.795 37.317 12.44 17.730 37.245 12.48 17.569 37.121 12.68 17.473 37.068 12.82 17.357 37.026 13.07 17.068 36.976 13.78 16.946 36.938 13.90 16.858 36.880 13.72 16.717 36.744 13.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.361 39.102 14.57 17.397 38.972 14.82 17.463 38.715 15.11 17.555 38.334 15.31 17.604 38.086 15.21 17.627 37.854 14.77 17.631 37.632 14.19 17.570 37.558 14.34 17.485 37.499 14.67 17.412 37.432 14.82 17.238 37.314 15.19 17.138 37.263 15.40 17.022 37.221 15.67 16.741 37.165 16.30 16.619 37.127 16.24 16.525 37.072 15.87 16.364 36.947 15.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.138 39.228 17.26 17.171 39.100 17.63 17.232 38.847 18.07 17.311 38.474 18.44 17.350 38.233 18.43 17.353 38.013 18.02 17.331 37.807 17.45 17.264 37.736 17.77 17.174 37.679 18.30 17.093 37.616 18.59 16.907 37.506 19.06 16.803 37.456 19.19 16.686 37.415 19.31 16.414 37.353 19.33 16.291 37.314 18.93 16.190 37.264 18.28 16.009 37.150 17.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.915 39.354 20.78 16.946 39.227 21.24 17.000 38.979 21.92 17.068 38.613 22.63 17.095 38.379 22.80 17.079 38.171 22.76 17.031 37.980 22.50 16.958 37.912 23.02 16.865 37.857 23.70 16.775 37.799 23.95 16.575 37.696 23.83 16.467 37.649 23.55 16.349 37.607 23.24 16.084 37.540 22.38 15.962 37.501 21.66 15.853 37.454 20.78 15.652 37.351 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.692 39.479 24.67 16.721 39.353 25.77 16.770 39.108 27.16 16.827 38.750 28.30 16.842 38.523 28.51 16.806 38.326 29.10 16.732 38.150 29.45 16.654 38.086 29.93 16.556 38.033 30.30 16.456 37.981 30.13 16.242 37.885 28.90 16.129 37.840 28.08 16.010 37.799 27.27 15.754 37.726 25.78 15.631 37.687 25.00 15.515 37.643 24.17 15.294 37.551 22.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.477 39.598 32.29 16.504 39.474 33.48 16.546 39.234 34.87 16.589 38.884 35.85 16.592 38.664 35.97 16.534 38.480 36.40 16.434 38.319 36.91 16.349 38.258 37.16 16.245 38.208 37.08 16.135 38.161 36.40 15.907 38.073 34.11 15.790 38.030 32.96 15.670 37.989 31.99 15.424 37.910 30.93 15.302 37.869 30.66 15.180 37.829 30.41 14.939 37.747 30.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>16.323 39.683 45.00 16.339 39.566 45.00 16.366 39.334 45.00 16.392 38.994 45.00 16.383 38.781 45.00 16.305 38.608 45.00 16.179 38.462 45.00 16.088 38.404 45.00 15.981 38.356 45.00 15.865 38.312 45.00 15.634 38.225 45.00 15.518 38.181 45.00 15.402 38.137 45.00 15.169 38.051 45.00 15.048 38.009 45.00 14.919 37.972 45.00 14.661 37.899 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.079678e-07 4.924658e-07 4.395686e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m800-03" name="Calabria, M8 to 8.3, km 67 to 245">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.059 38.700 10.00 18.103 38.565 10.25 18.189 38.295 11.49 18.317 37.889 11.82 18.401 37.618 11.74 18.486 37.347 11.20 18.569 37.077 10.72 18.525 36.993 10.58 18.453 36.926 10.58 18.407 36.843 10.60 18.271 36.704 10.73 18.182 36.647 10.80 18.158 36.638 10.82</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.807 38.846 11.26 17.848 38.713 11.73 17.927 38.448 12.15 18.041 38.051 12.29 18.114 37.789 12.10 18.176 37.532 11.82 18.231 37.279 11.28 18.180 37.199 11.24 18.103 37.134 11.27 18.048 37.057 11.27 17.898 36.926 11.33 17.806 36.871 11.37 17.781 36.862 11.40</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.584 38.974 12.78 17.623 38.843 12.89 17.695 38.582 13.03 17.798 38.193 13.15 17.859 37.938 13.11 17.902 37.693 12.77 17.931 37.456 12.26 17.876 37.379 12.29 17.795 37.317 12.44 17.730 37.245 12.48 17.569 37.121 12.68 17.473 37.068 12.82 17.448 37.059 12.87</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.361 39.102 14.57 17.397 38.972 14.82 17.463 38.715 15.11 17.555 38.334 15.31 17.604 38.086 15.21 17.627 37.854 14.77 17.631 37.632 14.19 17.570 37.558 14.34 17.485 37.499 14.67 17.412 37.432 14.82 17.238 37.314 15.19 17.138 37.263 15.40 17.113 37.254 15.46</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.138 39.228 17.26 17.171 39.100 17.63 17.232 38.847 18.07 17.311 38.474 18.44 17.350 38.233 18.43 17.353 38.013 18.02 17.331 37.807 17.45 17.264 37.736 17.77 17.174 37.679 18.30 17.093 37.616 18.59 16.907 37.506 19.06 16.803 37.456 19.19 16.778 37.447 19.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.915 39.354 20.78 16.946 39.227 21.24 17.000 38.979 21.92 17.068 38.613 22.63 17.095 38.379 22.80 17.079 38.171 22.76 17.031 37.980 22.50 16.958 37.912 23.02 16.865 37.857 23.70 16.775 37.799 23.95 16.575 37.696 23.83 16.467 37.649 23.55 16.442 37.640 23.49</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.692 39.479 24.67 16.721 39.353 25.77 16.770 39.108 27.16 16.827 38.750 28.30 16.842 38.523 28.51 16.806 38.326 29.10 16.732 38.150 29.45 16.654 38.086 29.93 16.556 38.033 30.30 16.456 37.981 30.13 16.242 37.885 28.90 16.129 37.840 28.08 16.104 37.831 27.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.477 39.598 32.29 16.504 39.474 33.48 16.546 39.234 34.87 16.589 38.884 35.85 16.592 38.664 35.97 16.534 38.480 36.40 16.434 38.319 36.91 16.349 38.258 37.16 16.245 38.208 37.08 16.135 38.161 36.40 15.907 38.073 34.11 15.790 38.030 32.96 15.764 38.021 32.75</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>16.323 39.683 45.00 16.339 39.566 45.00 16.366 39.334 45.00 16.392 38.994 45.00 16.383 38.781 45.00 16.305 38.608 45.00 16.179 38.462 45.00 16.088 38.404 45.00 15.981 38.356 45.00 15.865 38.312 45.00 15.634 38.225 45.00 15.518 38.181 45.00 15.493 38.172 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.375758e-06 5.170494e-06 4.613604e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m830-01" name="Calabria, M8.3 to 8.4, km 0 to 220">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.171 38.350 11.24 18.189 38.295 11.49 18.317 37.889 11.82 18.401 37.618 11.74 18.486 37.347 11.20 18.569 37.077 10.72 18.525 36.993 10.58 18.453 36.926 10.58 18.407 36.843 10.60 18.271 36.704 10.73 18.182 36.647 10.80 18.068 36.605 10.88 17.761 36.569 11.00 17.638 36.532 11.02 17.566 36.465 11.01 17.466 36.305 10.96</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.911 38.502 12.06 17.927 38.448 12.15 18.041 38.051 12.29 18.114 37.789 12.10 18.176 37.532 11.82 18.231 37.279 11.28 18.180 37.199 11.24 18.103 37.134 11.27 18.048 37.057 11.27 17.898 36.926 11.33 17.806 36.871 11.37 17.690 36.830 11.52 17.393 36.786 12.02 17.271 36.748 12.14 17.190 36.686 12.09 17.069 36.539 11.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.680 38.635 13.00 17.695 38.582 13.03 17.798 38.193 13.15 17.859 37.938 13.11 17.902 37.693 12.77 17.931 37.456 12.26 17.876 37.379 12.29 17.795 37.317 12.44 17.730 37.245 12.48 17.569 37.121 12.68 17.473 37.068 12.82 17.357 37.026 13.07 17.068 36.976 13.78 16.946 36.938 13.90 16.858 36.880 13.72 16.717 36.744 13.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.450 38.767 15.05 17.463 38.715 15.11 17.555 38.334 15.31 17.604 38.086 15.21 17.627 37.854 14.77 17.631 37.632 14.19 17.570 37.558 14.34 17.485 37.499 14.67 17.412 37.432 14.82 17.238 37.314 15.19 17.138 37.263 15.40 17.022 37.221 15.67 16.741 37.165 16.30 16.619 37.127 16.24 16.525 37.072 15.87 16.364 36.947 15.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.219 38.899 17.98 17.232 38.847 18.07 17.311 38.474 18.44 17.350 38.233 18.43 17.353 38.013 18.02 17.331 37.807 17.45 17.264 37.736 17.77 17.174 37.679 18.30 17.093 37.616 18.59 16.907 37.506 19.06 16.803 37.456 19.19 16.686 37.415 19.31 16.414 37.353 19.33 16.291 37.314 18.93 16.190 37.264 18.28 16.009 37.150 17.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.989 39.029 21.78 17.000 38.979 21.92 17.068 38.613 22.63 17.095 38.379 22.80 17.079 38.171 22.76 17.031 37.980 22.50 16.958 37.912 23.02 16.865 37.857 23.70 16.775 37.799 23.95 16.575 37.696 23.83 16.467 37.649 23.55 16.349 37.607 23.24 16.084 37.540 22.38 15.962 37.501 21.66 15.853 37.454 20.78 15.652 37.351 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.760 39.158 26.87 16.770 39.108 27.16 16.827 38.750 28.30 16.842 38.523 28.51 16.806 38.326 29.10 16.732 38.150 29.45 16.654 38.086 29.93 16.556 38.033 30.30 16.456 37.981 30.13 16.242 37.885 28.90 16.129 37.840 28.08 16.010 37.799 27.27 15.754 37.726 25.78 15.631 37.687 25.00 15.515 37.643 24.17 15.294 37.551 22.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.538 39.283 34.58 16.546 39.234 34.87 16.589 38.884 35.85 16.592 38.664 35.97 16.534 38.480 36.40 16.434 38.319 36.91 16.349 38.258 37.16 16.245 38.208 37.08 16.135 38.161 36.40 15.907 38.073 34.11 15.790 38.030 32.96 15.670 37.989 31.99 15.424 37.910 30.93 15.302 37.869 30.66 15.180 37.829 30.41 14.939 37.747 30.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>16.360 39.381 45.00 16.366 39.334 45.00 16.392 38.994 45.00 16.383 38.781 45.00 16.305 38.608 45.00 16.179 38.462 45.00 16.088 38.404 45.00 15.981 38.356 45.00 15.865 38.312 45.00 15.634 38.225 45.00 15.518 38.181 45.00 15.402 38.137 45.00 15.169 38.051 45.00 15.048 38.009 45.00 14.919 37.972 45.00 14.661 37.899 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.285</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.98717e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m830-02" name="Calabria, M8.3 to 8.4, km 0 to 245">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.059 38.700 10.00 18.103 38.565 10.25 18.189 38.295 11.49 18.317 37.889 11.82 18.401 37.618 11.74 18.486 37.347 11.20 18.569 37.077 10.72 18.525 36.993 10.58 18.453 36.926 10.58 18.407 36.843 10.60 18.271 36.704 10.73 18.182 36.647 10.80 18.068 36.605 10.88 17.761 36.569 11.00 17.638 36.532 11.02 17.566 36.465 11.01 17.466 36.305 10.96</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.807 38.846 11.26 17.848 38.713 11.73 17.927 38.448 12.15 18.041 38.051 12.29 18.114 37.789 12.10 18.176 37.532 11.82 18.231 37.279 11.28 18.180 37.199 11.24 18.103 37.134 11.27 18.048 37.057 11.27 17.898 36.926 11.33 17.806 36.871 11.37 17.690 36.830 11.52 17.393 36.786 12.02 17.271 36.748 12.14 17.190 36.686 12.09 17.069 36.539 11.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.584 38.974 12.78 17.623 38.843 12.89 17.695 38.582 13.03 17.798 38.193 13.15 17.859 37.938 13.11 17.902 37.693 12.77 17.931 37.456 12.26 17.876 37.379 12.29 17.795 37.317 12.44 17.730 37.245 12.48 17.569 37.121 12.68 17.473 37.068 12.82 17.357 37.026 13.07 17.068 36.976 13.78 16.946 36.938 13.90 16.858 36.880 13.72 16.717 36.744 13.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.361 39.102 14.57 17.397 38.972 14.82 17.463 38.715 15.11 17.555 38.334 15.31 17.604 38.086 15.21 17.627 37.854 14.77 17.631 37.632 14.19 17.570 37.558 14.34 17.485 37.499 14.67 17.412 37.432 14.82 17.238 37.314 15.19 17.138 37.263 15.40 17.022 37.221 15.67 16.741 37.165 16.30 16.619 37.127 16.24 16.525 37.072 15.87 16.364 36.947 15.12</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.138 39.228 17.26 17.171 39.100 17.63 17.232 38.847 18.07 17.311 38.474 18.44 17.350 38.233 18.43 17.353 38.013 18.02 17.331 37.807 17.45 17.264 37.736 17.77 17.174 37.679 18.30 17.093 37.616 18.59 16.907 37.506 19.06 16.803 37.456 19.19 16.686 37.415 19.31 16.414 37.353 19.33 16.291 37.314 18.93 16.190 37.264 18.28 16.009 37.150 17.22</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.915 39.354 20.78 16.946 39.227 21.24 17.000 38.979 21.92 17.068 38.613 22.63 17.095 38.379 22.80 17.079 38.171 22.76 17.031 37.980 22.50 16.958 37.912 23.02 16.865 37.857 23.70 16.775 37.799 23.95 16.575 37.696 23.83 16.467 37.649 23.55 16.349 37.607 23.24 16.084 37.540 22.38 15.962 37.501 21.66 15.853 37.454 20.78 15.652 37.351 19.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.692 39.479 24.67 16.721 39.353 25.77 16.770 39.108 27.16 16.827 38.750 28.30 16.842 38.523 28.51 16.806 38.326 29.10 16.732 38.150 29.45 16.654 38.086 29.93 16.556 38.033 30.30 16.456 37.981 30.13 16.242 37.885 28.90 16.129 37.840 28.08 16.010 37.799 27.27 15.754 37.726 25.78 15.631 37.687 25.00 15.515 37.643 24.17 15.294 37.551 22.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.477 39.598 32.29 16.504 39.474 33.48 16.546 39.234 34.87 16.589 38.884 35.85 16.592 38.664 35.97 16.534 38.480 36.40 16.434 38.319 36.91 16.349 38.258 37.16 16.245 38.208 37.08 16.135 38.161 36.40 15.907 38.073 34.11 15.790 38.030 32.96 15.670 37.989 31.99 15.424 37.910 30.93 15.302 37.869 30.66 15.180 37.829 30.41 14.939 37.747 30.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>16.323 39.683 45.00 16.339 39.566 45.00 16.366 39.334 45.00 16.392 38.994 45.00 16.383 38.781 45.00 16.305 38.608 45.00 16.179 38.462 45.00 16.088 38.404 45.00 15.981 38.356 45.00 15.865 38.312 45.00 15.634 38.225 45.00 15.518 38.181 45.00 15.402 38.137 45.00 15.169 38.051 45.00 15.048 38.009 45.00 14.919 37.972 45.00 14.661 37.899 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.285</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>6.751577e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="calabria_calabria_m830-03" name="Calabria, M8.3 to 8.4, km 34 to 245">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>18.059 38.700 10.00 18.103 38.565 10.25 18.189 38.295 11.49 18.317 37.889 11.82 18.401 37.618 11.74 18.486 37.347 11.20 18.569 37.077 10.72 18.525 36.993 10.58 18.453 36.926 10.58 18.407 36.843 10.60 18.271 36.704 10.73 18.182 36.647 10.80 18.068 36.605 10.88 17.761 36.569 11.00 17.701 36.551 11.01</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.807 38.846 11.26 17.848 38.713 11.73 17.927 38.448 12.15 18.041 38.051 12.29 18.114 37.789 12.10 18.176 37.532 11.82 18.231 37.279 11.28 18.180 37.199 11.24 18.103 37.134 11.27 18.048 37.057 11.27 17.898 36.926 11.33 17.806 36.871 11.37 17.690 36.830 11.52 17.393 36.786 12.02 17.334 36.768 12.08</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.584 38.974 12.78 17.623 38.843 12.89 17.695 38.582 13.03 17.798 38.193 13.15 17.859 37.938 13.11 17.902 37.693 12.77 17.931 37.456 12.26 17.876 37.379 12.29 17.795 37.317 12.44 17.730 37.245 12.48 17.569 37.121 12.68 17.473 37.068 12.82 17.357 37.026 13.07 17.068 36.976 13.78 17.009 36.958 13.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.361 39.102 14.57 17.397 38.972 14.82 17.463 38.715 15.11 17.555 38.334 15.31 17.604 38.086 15.21 17.627 37.854 14.77 17.631 37.632 14.19 17.570 37.558 14.34 17.485 37.499 14.67 17.412 37.432 14.82 17.238 37.314 15.19 17.138 37.263 15.40 17.022 37.221 15.67 16.741 37.165 16.30 16.682 37.147 16.27</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>17.138 39.228 17.26 17.171 39.100 17.63 17.232 38.847 18.07 17.311 38.474 18.44 17.350 38.233 18.43 17.353 38.013 18.02 17.331 37.807 17.45 17.264 37.736 17.77 17.174 37.679 18.30 17.093 37.616 18.59 16.907 37.506 19.06 16.803 37.456 19.19 16.686 37.415 19.31 16.414 37.353 19.33 16.354 37.334 19.14</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.915 39.354 20.78 16.946 39.227 21.24 17.000 38.979 21.92 17.068 38.613 22.63 17.095 38.379 22.80 17.079 38.171 22.76 17.031 37.980 22.50 16.958 37.912 23.02 16.865 37.857 23.70 16.775 37.799 23.95 16.575 37.696 23.83 16.467 37.649 23.55 16.349 37.607 23.24 16.084 37.540 22.38 16.025 37.521 22.03</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.692 39.479 24.67 16.721 39.353 25.77 16.770 39.108 27.16 16.827 38.750 28.30 16.842 38.523 28.51 16.806 38.326 29.10 16.732 38.150 29.45 16.654 38.086 29.93 16.556 38.033 30.30 16.456 37.981 30.13 16.242 37.885 28.90 16.129 37.840 28.08 16.010 37.799 27.27 15.754 37.726 25.78 15.694 37.707 25.40</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>16.477 39.598 32.29 16.504 39.474 33.48 16.546 39.234 34.87 16.589 38.884 35.85 16.592 38.664 35.97 16.534 38.480 36.40 16.434 38.319 36.91 16.349 38.258 37.16 16.245 38.208 37.08 16.135 38.161 36.40 15.907 38.073 34.11 15.790 38.030 32.96 15.670 37.989 31.99 15.424 37.910 30.93 15.365 37.890 30.80</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>16.323 39.683 45.00 16.339 39.566 45.00 16.366 39.334 45.00 16.392 38.994 45.00 16.383 38.781 45.00 16.305 38.608 45.00 16.179 38.462 45.00 16.088 38.404 45.00 15.981 38.356 45.00 15.865 38.312 45.00 15.634 38.225 45.00 15.518 38.181 45.00 15.402 38.137 45.00 15.169 38.051 45.00 15.110 38.031 45.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.285</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.030178e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
