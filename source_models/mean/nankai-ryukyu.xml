<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Nankai/Ryukyu: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="nankai-ryukyu_whole_m650-01" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 0 to 38">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.853 23.539 12.96 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.904 23.762 16.46 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.951 23.970 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>9.28158e-05 7.22673e-05 5.633944e-05 4.398005e-05 3.43792e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-02" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 0 to 120">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.651 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>123.689 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001084925 0.0008545699 0.0006741228 0.0005325858 0.0004214225</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-03" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 100 to 253">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.939 23.747 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.458 23.501 12.91</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>124.931 23.962 15.04 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.481 23.691 16.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>124.924 24.162 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.502 23.868 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001524222 0.001202172 0.0009495902 0.0007512284 0.0005952398</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-04" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 230 to 371">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>125.888 23.952 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.728 23.722 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.778 24.175 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.728 23.943 15.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.677 24.381 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.729 24.147 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001142774 0.0009005405 0.0007107164 0.0005617666 0.0004447342</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-05" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 340 to 465">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.549 24.375 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.663 23.853 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.368 24.587 14.69 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.587 24.078 14.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.199 24.784 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.516 24.286 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001383512 0.001090454 0.0008607569 0.0006804838 0.0005388124</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-06" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 440 to 610">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.692 25.115 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.372 24.259 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.449 25.344 14.79 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.205 24.474 14.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.222 25.556 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 126.050 24.672 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002670296 0.002104816 0.00166157 0.001313678 0.001040263</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-07" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 591 to 772">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.782 26.177 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.535 25.011 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.544 26.389 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.300 25.233 14.78</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.322 26.585 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.081 25.438 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003136084 0.002473093 0.001953197 0.001544971 0.001224</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-08" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 751 to 874">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.334 26.888 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.664 26.019 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.134 27.025 15.13 128.878 26.771 14.98 128.540 26.384 14.77 128.416 26.245 14.76</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.948 27.152 20.00 128.684 26.919 20.00 128.318 26.581 20.00 128.186 26.455 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001346609 0.001062011 0.0008388226 0.0006635606 0.0005257496</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-09" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 851 to 1090">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>130.579 28.449 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.200 26.739 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.409 28.567 15.35 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.996 26.888 15.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.250 28.676 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.806 27.026 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002141525 0.001688889 0.001333926 0.00105519 0.00083602</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-10" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 1071 to 1428">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.451 30.935 10.01 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.453 28.322 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.168 31.107 15.22 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.282 28.435 15.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.906 31.265 21.98 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.123 28.540 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002337326 0.001846513 0.001460998 0.001157782 0.0009189723</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-11" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 1411 to 1445">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.623 31.018 8.97 132.490 30.959 9.74 132.302 30.836 10.99</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.249 31.253 14.96 132.185 31.145 15.23 132.100 30.956 15.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.902 31.469 24.06 131.903 31.316 22.52 131.913 31.067 20.01</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>1.332776e-05 1.050176e-05 8.287395e-06 6.549991e-06 5.185003e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-12" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 1421 to 1536">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.288 31.660 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.390 30.896 10.43</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.845 32.044 14.83 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.141 31.046 15.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.433 32.398 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.911 31.184 21.15</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005984621 0.004716945 0.003723348 0.002943545 0.002330722</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-13" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 1521 to 1718">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.905 32.727 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.177 31.563 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.614 33.235 15.03 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.738 31.923 14.75</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.341 33.705 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.329 32.253 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01240815 0.009782695 0.007724338 0.00610845 0.004838225</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-14" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 1702 to 1822">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.966 33.031 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.739 32.660 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.734 33.453 14.45 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.430 33.179 15.14</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.518 33.839 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.140 33.659 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004689253 0.003698058 0.002920773 0.002310424 0.001830518</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-15" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 1802 to 1927">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.967 33.358 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.763 32.971 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.691 33.707 14.64 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.524 33.416 14.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.437 34.025 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 135.302 33.824 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003470421 0.002736032 0.00216029 0.001708326 0.001353055</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-16" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 1902 to 2066">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.958 34.117 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.729 33.280 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.559 34.330 14.82 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.478 33.635 14.43</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.192 34.524 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.246 33.959 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004333556 0.003415222 0.002695525 0.002130755 0.001686973</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-17" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 2032 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.787 33.895 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.415 34.156 14.97</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.072 34.395 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003101852 0.002445343 0.001930662 0.001526636 0.001209053</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m650-18" name="Nankai/Ryukyu, whole margin, M6.5 to 7, km 2156 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.209 34.822 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.889 34.907 15.74</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.596 34.984 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.000288902 0.0002255578 0.0001763367 0.0001380466 0.0001082255</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-01" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 0 to 91">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.374 23.501 12.97 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.400 23.693 16.58 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>123.424 23.872 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>7.951193e-05 6.30191e-05 5.003291e-05 3.979525e-05 3.171485e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-02" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 0 to 148">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.930 23.500 11.04 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.945 23.738 15.47 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>123.959 23.959 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003925787 0.0003115988 0.0002477569 0.0001973621 0.0001575335</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-03" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 100 to 277">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>125.149 23.761 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.458 23.501 12.91</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.129 23.977 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.481 23.691 16.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.111 24.176 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.502 23.868 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003960637 0.0003151814 0.0002512606 0.0002006796 0.0001606051</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-04" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 220 to 391">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.022 24.034 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.634 23.705 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.895 24.254 14.79 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.637 23.930 15.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.777 24.457 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.640 24.139 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003630683 0.0002882257 0.0002292183 0.0001826362 0.0001458179</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-05" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 320 to 479">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.655 24.442 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.509 23.811 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.467 24.654 14.70 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.453 24.034 15.00</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.292 24.849 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.401 24.240 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004190932 0.000333097 0.0002652143 0.0002115617 0.0001691039</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-06" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 420 to 619">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.766 25.164 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.231 24.164 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.519 25.396 14.80 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.078 24.381 14.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.289 25.611 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.937 24.580 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0008241794 0.0006548573 0.0005212447 0.000415676 0.0003321626</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-07" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 571 to 793">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.890 26.332 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.375 24.906 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.663 26.525 14.85 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 127.148 25.121 14.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.451 26.704 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.938 25.321 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0009990846 0.0007940458 0.0006322143 0.0005043214 0.0004031251</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-08" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 741 to 895">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.462 27.031 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.608 25.944 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.267 27.157 15.19 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.356 26.177 14.76</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.085 27.273 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 128.122 26.393 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004064723 0.0003231763 0.0002574139 0.0002054283 0.0001642829</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-09" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 841 to 1106">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>130.682 28.551 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.142 26.673 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.510 28.671 15.35 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.935 26.828 15.02</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.350 28.783 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.743 26.971 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006263575 0.0004978605 0.0003964325 0.0003162693 0.0002528349</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-10" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 1051 to 1435">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.523 30.974 9.55 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.328 28.176 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.201 31.172 15.17 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.154 28.286 15.32</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.903 31.354 22.90 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.992 28.387 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006381043 0.0005078037 0.0004048674 0.0003234432 0.0002589552</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-11" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 1391 to 1458">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.744 31.100 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.198 30.677 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.324 31.372 14.78 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.998 30.794 15.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.936 31.622 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.813 30.902 20.01</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>1.30907e-05 1.048024e-05 8.406607e-06 6.757244e-06 5.443711e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-12" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 1411 to 1549">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.400 31.748 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.302 30.836 10.99</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.958 32.154 14.92 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.100 30.956 15.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.547 32.529 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.913 31.067 20.01</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001963703 0.001560273 0.001241915 0.0009903698 0.0007913733</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-13" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 1511 to 1734">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.070 32.783 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.099 31.495 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.795 33.277 14.82 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.662 31.837 14.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.538 33.733 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.256 32.151 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00378811 0.003010448 0.002396696 0.001911686 0.001527942</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-14" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 1692 to 1842">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.157 33.094 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.640 32.617 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.930 33.490 14.40 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.320 33.140 15.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.720 33.852 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.020 33.624 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00141895 0.001127792 0.0008979878 0.0007163761 0.0005726729</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-15" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 1792 to 2005">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.610 33.733 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.661 32.944 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.265 34.024 15.08 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.418 33.398 14.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.945 34.291 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 135.192 33.815 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001617038 0.001284759 0.00102258 0.0008154458 0.0006515988</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-16" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 1942 to 2115">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.102 34.488 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.103 33.415 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.717 34.620 15.16 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.814 33.757 14.79</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.364 34.740 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.547 34.069 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001035521 0.0008225782 0.0006545806 0.0005218729 0.0004169133</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-17" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 2042 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.844 33.959 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.462 34.207 14.90</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.110 34.433 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004258397 0.0003392197 0.0002706924 0.0002164091 0.0001733562</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m700-18" name="Nankai/Ryukyu, whole margin, M7 to 7.5, km 2114 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.101 34.482 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.714 34.615 15.15</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.361 34.737 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000413188 0.0003271038 0.0002594001 0.0002060867 0.0001640551</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m750-01" name="Nankai/Ryukyu, whole margin, M7.5 to 8, km 0 to 272">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>125.107 23.758 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.091 23.973 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.075 24.172 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002688754 0.0002161795 0.0001742832 0.0001409387 0.0001143655</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m750-02" name="Nankai/Ryukyu, whole margin, M7.5 to 8, km 0 to 471">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.598 24.406 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.413 24.618 14.69 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.242 24.814 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001269785 0.0001017719 8.179806e-05 6.59508e-05 5.335894e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m750-03" name="Nankai/Ryukyu, whole margin, M7.5 to 8, km 290 to 561">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.296 24.854 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.266 23.768 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.074 25.067 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.238 23.986 15.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.868 25.265 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.211 24.188 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002823727 0.0002269864 0.000182968 0.0001479465 0.0001200443</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m750-04" name="Nankai/Ryukyu, whole margin, M7.5 to 8, km 400 to 685">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.257 25.563 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 126.090 24.075 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.997 25.809 14.80 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.954 24.293 14.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.755 26.037 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.828 24.495 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002267294 0.0001819131 0.0001463605 0.0001181243 9.566584e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m750-05" name="Nankai/Ryukyu, whole margin, M7.5 to 8, km 581 to 836">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.115 26.643 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.454 24.958 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.907 26.800 15.00 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.224 25.176 14.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.714 26.946 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.009 25.378 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002622667 0.0002104946 0.0001694209 0.000136797 0.0001108458</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m750-06" name="Nankai/Ryukyu, whole margin, M7.5 to 8, km 711 to 984">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.955 27.652 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.428 25.729 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.767 27.753 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 128.168 25.976 14.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.594 27.847 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.926 26.204 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001258009 0.0001012315 8.170575e-05 6.616973e-05 5.378707e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m750-07" name="Nankai/Ryukyu, whole margin, M7.5 to 8, km 811 to 1195">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.219 29.117 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.981 26.461 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.001 29.228 15.14 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.762 26.639 14.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.799 29.332 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.558 26.804 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001871631 0.0001501456 0.0001208071 9.752656e-05 7.902233e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m750-08" name="Nankai/Ryukyu, whole margin, M7.5 to 8, km 1011 to 1462">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.769 31.129 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 130.102 27.864 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.348 31.407 14.77 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.919 27.967 15.29</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.959 31.661 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.748 28.062 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001208611 9.7074e-05 7.821205e-05 6.323575e-05 5.132121e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m750-09" name="Nankai/Ryukyu, whole margin, M7.5 to 8, km 1351 to 1511">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.092 31.489 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.993 30.354 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.655 31.830 14.69 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.793 30.467 15.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.250 32.142 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.607 30.570 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>5.403347e-06 4.365389e-06 3.538923e-06 2.879882e-06 2.353125e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m750-10" name="Nankai/Ryukyu, whole margin, M7.5 to 8, km 1381 to 1567">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.553 31.857 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.145 30.597 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.119 32.292 15.06 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.947 30.712 15.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.713 32.692 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.762 30.819 20.01</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006540633 0.0005253232 0.0004231 0.0003418403 0.0002771507</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m750-11" name="Nankai/Ryukyu, whole margin, M7.5 to 8, km 1481 to 1767">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.407 32.877 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.893 31.275 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.153 33.352 14.53 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.465 31.575 14.71</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.916 33.789 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 132.069 31.850 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001276943 0.001025492 0.0008258646 0.0006671981 0.0005409023</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m750-12" name="Nankai/Ryukyu, whole margin, M7.5 to 8, km 1672 to 1884">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.558 33.224 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.450 32.515 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.319 33.587 14.36 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.114 33.030 15.06</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.100 33.917 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.800 33.507 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003771334 0.0003025486 0.000243416 0.0001964774 0.000159158</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m750-13" name="Nankai/Ryukyu, whole margin, M7.5 to 8, km 1772 to 2064">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.950 34.105 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.457 32.890 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.552 34.320 14.82 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.205 33.363 14.50</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.186 34.517 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.971 33.797 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006079727 0.000487979 0.0003927652 0.0003171268 0.0002569502</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m750-14" name="Nankai/Ryukyu, whole margin, M7.5 to 8, km 1922 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.919 33.343 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.649 33.692 14.60</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.399 34.012 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>9.566365e-06 7.685519e-06 6.192025e-06 5.00469e-06 4.059308e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m750-15" name="Nankai/Ryukyu, whole margin, M7.5 to 8, km 1984 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.465 33.613 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.138 33.925 15.14</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.836 34.211 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005778971 0.0004642039 0.0003738893 0.0003020688 0.0002448785</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m800-01" name="Nankai/Ryukyu, whole margin, M8 to 8.3, km 0 to 534">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.084 24.716 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.874 24.925 14.75 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.678 25.119 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002073123 0.0001696146 0.0001391734</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m800-02" name="Nankai/Ryukyu, whole margin, M8 to 8.3, km 0 to 587">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.508 24.993 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.274 25.214 14.78 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.057 25.418 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.512294e-06 1.234926e-06 1.011008e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m800-03" name="Nankai/Ryukyu, whole margin, M8 to 8.3, km 190 to 679">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.216 25.522 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.342 23.621 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.956 25.769 14.81 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.351 23.861 15.18</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.714 25.997 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.360 24.084 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.735639e-05 3.039735e-05 2.47958e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m800-04" name="Nankai/Ryukyu, whole margin, M8 to 8.3, km 350 to 963">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.845 27.496 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.736 23.885 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.656 27.600 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.649 24.109 14.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.480 27.696 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.568 24.316 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001707023 0.0001392646 0.000113911</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m800-05" name="Nankai/Ryukyu, whole margin, M8 to 8.3, km 631 to 1171">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.079 28.956 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.858 25.225 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.877 29.072 15.21 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.606 25.461 14.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.689 29.178 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.371 25.680 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>5.32397e-05 4.359298e-05 3.576568e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m800-06" name="Nankai/Ryukyu, whole margin, M8 to 8.3, km 751 to 1499">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.009 31.411 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.664 26.019 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.575 31.733 14.65 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.416 26.245 14.76</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.173 32.028 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 128.186 26.455 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>8.532515e-05 6.942559e-05 5.655812e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m800-07" name="Nankai/Ryukyu, whole margin, M8 to 8.3, km 1211 to 1546">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.375 31.730 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.304 29.228 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.932 32.132 14.90 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.081 29.339 15.11</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.519 32.502 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.873 29.441 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.470181e-06 1.19962e-06 9.812968e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m800-08" name="Nankai/Ryukyu, whole margin, M8 to 8.3, km 1321 to 1583">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.690 31.963 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.849 30.106 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.271 32.415 15.09 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.639 30.218 15.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.879 32.832 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.444 30.321 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001728573 0.0001410407 0.0001153583</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m800-09" name="Nankai/Ryukyu, whole margin, M8 to 8.3, km 1421 to 1815">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.900 33.009 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.390 30.896 10.43</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.666 33.440 14.47 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.141 31.046 15.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.449 33.835 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.911 31.184 21.15</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0005105149 0.0004172216 0.000341873</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m800-10" name="Nankai/Ryukyu, whole margin, M8 to 8.3, km 1642 to 1946">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.141 33.433 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 134.183 32.335 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.848 33.772 14.84 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.821 32.831 15.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.578 34.082 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.483 33.289 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001474198 0.0001197428 9.744728e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m800-11" name="Nankai/Ryukyu, whole margin, M8 to 8.3, km 1742 to 2106">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.085 34.415 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.145 32.808 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.689 34.561 15.02 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.877 33.296 14.73</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.326 34.694 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.627 33.746 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>4.487923e-06 3.662785e-06 2.996857e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m800-12" name="Nankai/Ryukyu, whole margin, M8 to 8.3, km 1834 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 136.086 33.071 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.857 33.476 14.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.646 33.847 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003684484 0.0003011996 0.0002469151</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m830-01" name="Nankai/Ryukyu, whole margin, M8.3 to 8.5, km 0 to 728">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.539 25.853 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.283 26.094 14.76 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.043 26.318 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001654582 0.0001668469</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m830-02" name="Nankai/Ryukyu, whole margin, M8.3 to 8.5, km 0 to 1244">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.479 29.477 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.249 29.588 15.09 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.035 29.690 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>6.74028e-05 7.640041e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m830-03" name="Nankai/Ryukyu, whole margin, M8.3 to 8.5, km 601 to 1483">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.904 31.288 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.616 25.065 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.475 31.590 14.70 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.376 25.290 14.79</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.079 31.867 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.153 25.499 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>5.689541e-05 6.036363e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m830-04" name="Nankai/Ryukyu, whole margin, M8.3 to 8.5, km 831 to 1579">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.653 31.934 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.084 26.607 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.229 32.382 15.10 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.875 26.768 14.98</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.832 32.795 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.681 26.916 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.181273e-05 2.161232e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m830-05" name="Nankai/Ryukyu, whole margin, M8.3 to 8.5, km 1141 to 1618">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.975 32.185 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.911 28.764 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.592 32.665 15.07 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.727 28.883 15.30</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>133.233 33.108 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.557 28.994 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.529172e-06 1.54445e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m830-06" name="Nankai/Ryukyu, whole margin, M8.3 to 8.5, km 1251 to 1658">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.323 32.436 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.515 29.527 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.977 32.943 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.283 29.638 15.08</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>133.652 33.412 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.068 29.739 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001704494 0.0001703231</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m830-07" name="Nankai/Ryukyu, whole margin, M8.3 to 8.5, km 1391 to 1869">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.422 33.181 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.198 30.677 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.190 33.552 14.36 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.998 30.794 15.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.977 33.891 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.813 30.902 20.01</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002031978 0.0002192684</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m830-08" name="Nankai/Ryukyu, whole margin, M8.3 to 8.5, km 1601 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.839 32.081 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.440 32.548 15.08</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 133.065 32.979 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.532123e-05 1.596844e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m830-09" name="Nankai/Ryukyu, whole margin, M8.3 to 8.5, km 1714 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.866 32.714 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.570 33.225 15.08</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.294 33.698 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002714623 0.0002818436</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m850-01" name="Nankai/Ryukyu, whole margin, M8.5 to 8.7, km 0 to 1178">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.122 29.005 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.915 29.120 15.19 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.723 29.225 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001739502 0.0001435872</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m850-02" name="Nankai/Ryukyu, whole margin, M8.5 to 8.7, km 0 to 1508">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.074 31.474 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.638 31.810 14.67 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.233 32.118 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>4.507602e-06 3.714931e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m850-03" name="Nankai/Ryukyu, whole margin, M8.5 to 8.7, km 601 to 1709">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.811 32.692 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.616 25.065 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.510 33.207 15.11 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.376 25.290 14.79</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.228 33.683 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.153 25.499 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>8.562713e-06 6.830891e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m850-04" name="Nankai/Ryukyu, whole margin, M8.5 to 8.7, km 1151 to 1818">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.923 33.017 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.968 28.828 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.690 33.444 14.46 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.778 28.947 15.27</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.473 33.836 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.602 29.056 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>5.423813e-05 4.349004e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m850-05" name="Nankai/Ryukyu, whole margin, M8.5 to 8.7, km 1411 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.302 30.836 10.99</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.100 30.956 15.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.913 31.067 20.01</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>6.706411e-05 5.594925e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m850-06" name="Nankai/Ryukyu, whole margin, M8.5 to 8.7, km 1572 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.594 31.887 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.162 32.329 15.10</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.758 32.736 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0002232531 0.0001844813</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m870-01" name="Nankai/Ryukyu, whole margin, M8.7 to 8.9, km 0 to 1590">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.745 32.006 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.332 32.464 15.09 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.947 32.886 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001244188 8.457711e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m870-02" name="Nankai/Ryukyu, whole margin, M8.7 to 8.9, km 387 to 1706">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.785 32.681 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.995 24.017 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.481 33.197 15.12 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.872 24.238 14.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.196 33.674 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.757 24.442 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.084032e-06 1.42421e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m870-03" name="Nankai/Ryukyu, whole margin, M8.7 to 8.9, km 601 to 1917">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.871 33.327 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.616 25.065 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.605 33.678 14.56 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.376 25.290 14.79</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.360 33.998 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.153 25.499 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>5.995085e-06 4.631756e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m870-04" name="Nankai/Ryukyu, whole margin, M8.7 to 8.9, km 951 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.779 27.410 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.589 27.516 15.27</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.412 27.615 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>7.607975e-06 5.694248e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m870-05" name="Nankai/Ryukyu, whole margin, M8.7 to 8.9, km 1109 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.702 28.568 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.529 28.689 15.35</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.368 28.801 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0002977135 0.0002220939</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m890-01" name="Nankai/Ryukyu, whole margin, M8.9 to 9.1, km 0 to 2089">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.046 34.289 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.641 34.463 14.86 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.270 34.620 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>1.854038e-05 1.017265e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m890-02" name="Nankai/Ryukyu, whole margin, M8.9 to 9.1, km 0 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.0002843754 1.31239e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m890-03" name="Nankai/Ryukyu, whole margin, M8.9 to 9.1, km 130 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.749 23.483 11.49</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.766 23.706 15.79</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.783 23.913 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>4.616755e-05 3.549051e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_whole_m910-01" name="Nankai/Ryukyu, whole margin, M9.1 to 9.5, km 0 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.812</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>9.970506e-06 8.078058e-06 1.514632e-05 1.518489e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m650-01" name="Nankai/Ryukyu, Ryukyu, M6.5 to 7, km 0 to 38">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.854 23.539 12.96 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.904 23.762 16.46 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.952 23.970 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0001724673 0.0001357546 0.0001070455 8.457033e-05 6.695681e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m650-02" name="Nankai/Ryukyu, Ryukyu, M6.5 to 7, km 0 to 120">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.672 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001542779 0.001224943 0.0009743471 0.0007765184 0.0006201572</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m650-03" name="Nankai/Ryukyu, Ryukyu, M6.5 to 7, km 100 to 253">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.941 23.747 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>124.933 23.962 15.04 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>124.926 24.162 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002189458 0.001738866 0.001383519 0.001102929 0.0008810993</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m650-04" name="Nankai/Ryukyu, Ryukyu, M6.5 to 7, km 230 to 372">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>125.891 23.954 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.729 23.722 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.781 24.177 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.730 23.943 15.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.680 24.383 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.730 24.147 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001789588 0.001420843 0.001130141 0.0009006771 0.0007193355</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m650-05" name="Nankai/Ryukyu, Ryukyu, M6.5 to 7, km 341 to 465">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.552 24.377 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.370 24.589 14.69 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.202 24.785 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002057688 0.00163322 0.001298662 0.001034639 0.0008260261</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m650-06" name="Nankai/Ryukyu, Ryukyu, M6.5 to 7, km 441 to 610">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.695 25.117 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.374 24.261 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.452 25.346 14.80 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.207 24.475 14.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.225 25.558 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 126.052 24.673 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00405549 0.003219551 0.002560563 0.002040416 0.001629361</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m650-07" name="Nankai/Ryukyu, Ryukyu, M6.5 to 7, km 591 to 773">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.785 26.181 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.538 25.013 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.547 26.393 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.303 25.235 14.78</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.326 26.588 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.084 25.441 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004863803 0.003861965 0.003072074 0.002448508 0.001955651</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m650-08" name="Nankai/Ryukyu, Ryukyu, M6.5 to 7, km 751 to 874">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.338 26.892 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.667 26.023 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.138 27.029 15.13 128.878 26.771 14.98 128.540 26.384 14.77 128.419 26.249 14.76</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.952 27.155 20.00 128.684 26.919 20.00 128.318 26.581 20.00 128.189 26.458 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002163375 0.00171744 0.001365902 0.001088432 0.0008691589</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m650-09" name="Nankai/Ryukyu, Ryukyu, M6.5 to 7, km 851 to 1091">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>130.584 28.454 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.204 26.743 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.413 28.572 15.35 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.999 26.892 15.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.254 28.681 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.809 27.030 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003303804 0.002623598 0.002087236 0.00166377 0.001329032</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m650-10" name="Nankai/Ryukyu, Ryukyu, M6.5 to 7, km 1072 to 1432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.457 28.326 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.287 28.440 15.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.128 28.546 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004334028 0.003441886 0.002738362 0.002182879 0.001743756</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m650-11" name="Nankai/Ryukyu, Ryukyu, M6.5 to 7, km 1398 to 1432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.490 30.959 9.74 132.307 30.844 10.99 132.234 30.732 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.185 31.145 15.23 132.105 30.964 15.17 132.033 30.850 15.18</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.903 31.316 22.52 131.918 31.075 20.01 131.847 30.959 20.01</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0002645205 0.0002087111 0.0001649666 0.0001306392 0.0001036715</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m700-01" name="Nankai/Ryukyu, Ryukyu, M7 to 7.5, km 0 to 91">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.374 23.501 12.97 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.400 23.693 16.58 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>123.424 23.872 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001294721 0.0001043753 8.442269e-05 6.854053e-05 5.587203e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m700-02" name="Nankai/Ryukyu, Ryukyu, M7 to 7.5, km 0 to 148">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.930 23.500 11.04 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.945 23.738 15.46 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>123.959 23.959 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005779673 0.0004632833 0.0003724306 0.000300362 0.000243085</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m700-03" name="Nankai/Ryukyu, Ryukyu, M7 to 7.5, km 100 to 277">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>125.152 23.761 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.133 23.977 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.114 24.176 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005371144 0.0004308958 0.0003466525 0.00027975 0.0002265223</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m700-04" name="Nankai/Ryukyu, Ryukyu, M7 to 7.5, km 220 to 391">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.027 24.037 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.899 24.257 14.79 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.781 24.460 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006098613 0.0004898633 0.0003946903 0.0003191061 0.0002589564</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m700-05" name="Nankai/Ryukyu, Ryukyu, M7 to 7.5, km 321 to 479">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.659 24.445 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.510 23.812 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.470 24.656 14.70 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.454 24.034 15.00</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.295 24.852 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.402 24.240 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006262208 0.0005022442 0.000403962 0.0003259458 0.0002638997</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m700-06" name="Nankai/Ryukyu, Ryukyu, M7 to 7.5, km 421 to 620">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.769 25.166 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.233 24.166 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.522 25.399 14.80 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.080 24.382 14.72</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.291 25.614 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.938 24.582 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001314272 0.001054699 0.0008488658 0.0006854321 0.0005554182</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m700-07" name="Nankai/Ryukyu, Ryukyu, M7 to 7.5, km 571 to 794">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.894 26.337 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.378 24.908 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.666 26.530 14.85 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 127.151 25.124 14.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.455 26.708 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.941 25.324 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001616334 0.00129718 0.001044116 0.0008431883 0.0006833459</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m700-08" name="Nankai/Ryukyu, Ryukyu, M7 to 7.5, km 741 to 896">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.466 27.036 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.611 25.948 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.271 27.161 15.19 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.359 26.181 14.76</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.089 27.277 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 128.125 26.396 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006916912 0.0005552142 0.0004469781 0.0003610261 0.0002926386</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m700-09" name="Nankai/Ryukyu, Ryukyu, M7 to 7.5, km 841 to 1106">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>130.688 28.556 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.145 26.677 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.516 28.676 15.35 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.938 26.832 15.02</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.355 28.788 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.747 26.975 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001012526 0.0008126763 0.000654198 0.0005283609 0.0004282492</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m700-10" name="Nankai/Ryukyu, Ryukyu, M7 to 7.5, km 1052 to 1432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.332 28.182 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.158 28.291 15.32</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.997 28.392 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001294836 0.001039161 0.0008364064 0.0006754047 0.0005473135</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m700-11" name="Nankai/Ryukyu, Ryukyu, M7 to 7.5, km 1348 to 1432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.976 30.326 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.775 30.438 15.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.589 30.542 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001899502 0.0001524924 0.0001228009 9.923564e-05 8.049512e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m750-01" name="Nankai/Ryukyu, Ryukyu, M7.5 to 8, km 0 to 272">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>125.107 23.758 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.090 23.973 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.075 24.172 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.000353372 0.0002891591 0.0002370017 0.0001939108 0.0001977662</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m750-02" name="Nankai/Ryukyu, Ryukyu, M7.5 to 8, km 0 to 471">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.599 24.406 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.414 24.618 14.69 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.242 24.814 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002352251 0.0001906086 0.0001544055 0.0001244517 0.0001471393</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m750-03" name="Nankai/Ryukyu, Ryukyu, M7.5 to 8, km 290 to 561">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.297 24.854 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.075 25.068 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.869 25.266 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004266861 0.0003484617 0.0002849514 0.0002325245 0.0002451123</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m750-04" name="Nankai/Ryukyu, Ryukyu, M7.5 to 8, km 401 to 686">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.259 25.565 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 126.092 24.076 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.000 25.811 14.80 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.956 24.295 14.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.758 26.040 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.830 24.497 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004104876 0.0003343585 0.0002725787 0.0002215335 0.0002380222</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m750-05" name="Nankai/Ryukyu, Ryukyu, M7.5 to 8, km 581 to 837">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.119 26.648 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.912 26.805 15.00 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.719 26.950 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004711964 0.0003843536 0.0003137627 0.0002553093 0.000280229</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m750-06" name="Nankai/Ryukyu, Ryukyu, M7.5 to 8, km 711 to 984">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.958 27.657 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.431 25.733 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.771 27.759 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 128.171 25.979 14.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.597 27.852 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.929 26.207 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002361879 0.0001924531 0.0001569828 0.0001277181 0.000135731</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m750-07" name="Nankai/Ryukyu, Ryukyu, M7.5 to 8, km 811 to 1196">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.223 29.121 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.984 26.465 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.005 29.233 15.13 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.765 26.643 14.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.802 29.336 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.562 26.807 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003854071 0.0003147092 0.0002572095 0.0002095532 0.0002282666</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m750-08" name="Nankai/Ryukyu, Ryukyu, M7.5 to 8, km 1012 to 1432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 130.106 27.869 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.922 27.972 15.29</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.752 28.067 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001408894 0.0001139374 9.205722e-05 7.391531e-05 9.165317e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m750-09" name="Nankai/Ryukyu, Ryukyu, M7.5 to 8, km 1172 to 1432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 131.086 28.964 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.883 29.079 15.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.694 29.186 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002974328 0.0002435661 0.0001998179 0.000163707 0.0001647038</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m800-01" name="Nankai/Ryukyu, Ryukyu, M8 to 8.3, km 0 to 534">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.084 24.716 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.874 24.925 14.75 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.678 25.119 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003154052 0.0001578424 0.0001302229</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m800-02" name="Nankai/Ryukyu, Ryukyu, M8 to 8.3, km 0 to 587">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.509 24.994 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.275 25.214 14.78 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.058 25.419 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.723288e-06 3.028188e-06 2.49507e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m800-03" name="Nankai/Ryukyu, Ryukyu, M8 to 8.3, km 190 to 679">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.217 25.523 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.957 25.769 14.81 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.715 25.998 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>8.541811e-05 2.662774e-05 2.186173e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m800-04" name="Nankai/Ryukyu, Ryukyu, M8 to 8.3, km 351 to 964">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.849 27.502 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.738 23.886 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.660 27.605 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.650 24.110 14.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.484 27.701 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.570 24.317 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003682723 0.0001739185 0.0001433399</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m800-05" name="Nankai/Ryukyu, Ryukyu, M8 to 8.3, km 631 to 1172">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.084 28.962 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.881 29.077 15.21 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.693 29.184 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>8.770201e-05 3.289025e-05 2.690074e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m800-06" name="Nankai/Ryukyu, Ryukyu, M8 to 8.3, km 751 to 1432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.667 26.023 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.419 26.249 14.76</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 128.189 26.458 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.27691e-05 4.399964e-06 3.626566e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m800-07" name="Nankai/Ryukyu, Ryukyu, M8 to 8.3, km 891 to 1432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.436 27.001 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.240 27.129 15.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.058 27.247 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002384663 0.0001224565 0.0001010171</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m830-01" name="Nankai/Ryukyu, Ryukyu, M8.3 to 8.5, km 0 to 728">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.539 25.853 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.283 26.094 14.76 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.043 26.318 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.000187126 0.0002165165</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m830-02" name="Nankai/Ryukyu, Ryukyu, M8.3 to 8.5, km 0 to 1245">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.482 29.481 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.252 29.592 15.09 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.038 29.694 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.406683e-05 2.416875e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m830-03" name="Nankai/Ryukyu, Ryukyu, M8.3 to 8.5, km 601 to 1432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.619 25.067 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.379 25.292 14.79</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.156 25.501 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>3.0068e-06 3.441624e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m830-04" name="Nankai/Ryukyu, Ryukyu, M8.3 to 8.5, km 665 to 1432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 128.117 25.433 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.858 25.678 14.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.617 25.905 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001381319 0.0001616404</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m850-01" name="Nankai/Ryukyu, Ryukyu, M8.5 to 8.7, km 0 to 1178">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.122 29.005 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.915 29.120 15.19 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.723 29.225 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001172181 6.817742e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m850-02" name="Nankai/Ryukyu, Ryukyu, M8.5 to 8.7, km 0 to 1432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>8.606918e-05 3.359199e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m850-03" name="Nankai/Ryukyu, Ryukyu, M8.5 to 8.7, km 265 to 1432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 125.050 23.754 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 125.037 23.969 15.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 125.025 24.168 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>4.28924e-05 2.594726e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_ryukyu_m870-01" name="Nankai/Ryukyu, Ryukyu, M8.7 to 9.1, km 0 to 1432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.490 30.959 9.74 132.307 30.844 10.99 132.046 30.444 11.00 131.519 29.534 11.00 131.256 29.159 11.00 130.916 28.768 11.00 130.657 28.527 11.00 130.391 28.259 11.00 130.215 28.026 11.00 129.997 27.711 11.00 129.837 27.485 11.00 129.673 27.272 11.00 129.439 27.004 11.00 129.086 26.611 11.00 128.779 26.172 11.00 128.499 25.799 11.00 128.160 25.467 11.00 127.861 25.227 11.00 127.458 24.960 11.00 127.139 24.751 11.00 126.747 24.501 11.00 126.445 24.308 11.00 126.162 24.118 11.00 125.883 23.950 11.00 125.665 23.854 11.00 125.433 23.791 11.00 125.268 23.769 11.00 125.096 23.757 11.00 124.824 23.738 11.00 124.635 23.706 11.00 124.344 23.621 11.00 123.948 23.501 11.00 123.652 23.475 11.73 123.459 23.501 12.91 123.263 23.500 13.05 123.064 23.489 12.69 122.967 23.504 12.74 122.503 23.649 13.63</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.185 31.145 15.23 132.105 30.964 15.17 131.849 30.557 15.21 131.287 29.644 15.08 131.034 29.270 15.12 130.732 28.888 15.30 130.487 28.648 15.36 130.220 28.371 15.33 130.035 28.132 15.29 129.810 27.812 15.28 129.648 27.589 15.28 129.481 27.384 15.25 129.243 27.132 15.19 128.878 26.771 14.98 128.540 26.384 14.77 128.239 26.045 14.76 127.900 25.714 14.82 127.609 25.463 14.81 127.227 25.178 14.77 126.926 24.960 14.76 126.552 24.711 14.72 126.271 24.522 14.67 126.017 24.335 14.74 125.774 24.173 14.85 125.589 24.078 14.96 125.387 24.012 15.02 125.239 23.987 15.04 125.080 23.972 15.05 124.821 23.955 15.04 124.638 23.931 15.05 124.353 23.862 15.18 123.962 23.741 15.43 123.671 23.689 15.97 123.482 23.691 16.54 123.293 23.695 16.62 123.106 23.706 16.39 123.014 23.725 16.39 122.564 23.875 16.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.903 31.316 22.52 131.918 31.075 20.01 131.667 30.661 20.00 131.072 29.746 20.00 130.828 29.372 20.00 130.561 28.999 20.00 130.328 28.760 20.00 130.062 28.474 20.00 129.868 28.229 20.00 129.637 27.905 20.00 129.472 27.685 20.00 129.303 27.488 20.00 129.061 27.250 20.00 128.684 26.919 20.00 128.318 26.581 20.00 127.997 26.273 20.00 127.658 25.942 20.00 127.374 25.682 20.00 127.012 25.380 20.00 126.728 25.154 20.00 126.371 24.906 20.00 126.109 24.719 20.00 125.882 24.536 20.00 125.674 24.379 20.00 125.518 24.286 20.00 125.344 24.217 20.00 125.213 24.188 20.00 125.066 24.170 20.00 124.819 24.155 20.00 124.641 24.139 20.00 124.361 24.085 20.00 123.976 23.964 20.00 123.690 23.889 20.00 123.503 23.868 20.00 123.322 23.876 20.00 123.145 23.908 20.00 123.059 23.932 20.00 122.621 24.086 20.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.073</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001598149 2.092097e-05 3.133803e-05 1.466067e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m650-01" name="Nankai/Ryukyu, Nankai, M6.5 to 7, km 1432 to 1466">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.790 31.154 8.50 132.705 31.054 8.50 132.490 30.959 9.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.368 31.436 14.76 132.288 31.319 14.80 132.185 31.145 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.978 31.693 25.00 131.902 31.562 25.00 131.903 31.316 22.52</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001158294 0.000907994 0.0007128002 0.0005603946 0.0004412508</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m650-02" name="Nankai/Ryukyu, Nankai, M6.5 to 7, km 1432 to 1557">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.463 31.793 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.025 32.212 14.98 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.616 32.597 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00721108 0.005699826 0.004512191 0.003577622 0.002841204</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m650-03" name="Nankai/Ryukyu, Nankai, M6.5 to 7, km 1542 to 1719">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.914 32.730 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.623 33.237 15.02 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.351 33.706 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0124584 0.009837307 0.007779563 0.006161927 0.004888561</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m650-04" name="Nankai/Ryukyu, Nankai, M6.5 to 7, km 1702 to 1833">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.073 33.067 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.745 32.663 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.844 33.474 14.42 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.436 33.181 15.14</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.632 33.846 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.147 33.661 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005654347 0.004467489 0.003535181 0.002801845 0.002224238</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m650-05" name="Nankai/Ryukyu, Nankai, M6.5 to 7, km 1812 to 1999">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.569 33.699 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.229 33.996 15.10 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.914 34.268 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005950016 0.004699696 0.003717812 0.002945697 0.00233772</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m650-06" name="Nankai/Ryukyu, Nankai, M6.5 to 7, km 1972 to 2112">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.096 34.462 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.366 33.549 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.707 34.600 15.11 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 137.050 33.872 15.08</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.350 34.724 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.758 34.167 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003609797 0.002850146 0.002253792 0.001785009 0.001416013</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m650-07" name="Nankai/Ryukyu, Nankai, M6.5 to 7, km 2082 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001895621 0.001498597 0.001186543 0.0009409426 0.0007473846</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m650-08" name="Nankai/Ryukyu, Nankai, M6.5 to 7, km 2156 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.209 34.821 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.888 34.906 15.74</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.595 34.983 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0004457906 0.0003491588 0.0002738587 0.0002151109 0.0001692212</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m700-01" name="Nankai/Ryukyu, Nankai, M7 to 7.5, km 1432 to 1497">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.995 31.394 8.50 132.705 31.054 8.50 132.490 30.959 9.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.561 31.714 14.66 132.288 31.319 14.80 132.185 31.145 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.160 32.006 25.00 131.902 31.562 25.00 131.903 31.316 22.52</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0008537135 0.0006776496 0.0005388652 0.0004293364 0.0003427984</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m700-02" name="Nankai/Ryukyu, Nankai, M7 to 7.5, km 1432 to 1580">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.666 31.944 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.243 32.393 15.10 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.848 32.808 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002116026 0.001686897 0.001347305 0.001078232 0.0008647828</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m700-03" name="Nankai/Ryukyu, Nankai, M7 to 7.5, km 1542 to 1735">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.081 32.787 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.807 33.280 14.81 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.551 33.735 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003614581 0.002876888 0.002294016 0.001832902 0.001467684</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m700-04" name="Nankai/Ryukyu, Nankai, M7 to 7.5, km 1692 to 1854">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.272 33.132 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.047 33.513 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.840 33.861 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001677676 0.001336324 0.001066425 0.0008527577 0.0006834078</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m700-05" name="Nankai/Ryukyu, Nankai, M7 to 7.5, km 1802 to 2038">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.824 33.936 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.768 32.972 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.446 34.189 14.93 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.529 33.416 14.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.097 34.420 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 135.307 33.824 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002002967 0.001594605 0.001271869 0.001016487 0.0008141652</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m700-06" name="Nankai/Ryukyu, Nankai, M7 to 7.5, km 1972 to 2145">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.167 34.727 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.366 33.549 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.826 34.822 15.63 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 137.050 33.872 15.08</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.515 34.908 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.758 34.167 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001094125 0.0008715028 0.0006954607 0.0005560809 0.0004456003</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m700-07" name="Nankai/Ryukyu, Nankai, M7 to 7.5, km 2082 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>2.151703e-05 1.76806e-05 1.456009e-05 1.201839e-05 9.945614e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m700-08" name="Nankai/Ryukyu, Nankai, M7 to 7.5, km 2114 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.101 34.483 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.715 34.617 15.15</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.361 34.738 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005925684 0.000470686 0.0003745429 0.000298613 0.0002385787</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m750-01" name="Nankai/Ryukyu, Nankai, M7.5 to 8, km 1432 to 1557">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>133.466 31.795 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.028 32.214 14.98 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.619 32.600 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006735285 0.0005432324 0.000439514 0.0003568783 0.0002909574</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m750-02" name="Nankai/Ryukyu, Nankai, M7.5 to 8, km 1432 to 1768">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.423 32.881 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.169 33.355 14.52 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.933 33.792 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001459549 0.00117411 0.0009474605 0.0007673024 0.0006238876</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m750-03" name="Nankai/Ryukyu, Nankai, M7.5 to 8, km 1672 to 1896">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.673 33.261 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.456 32.518 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.427 33.618 14.38 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.121 33.034 15.06</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.201 33.943 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.807 33.511 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005852752 0.0004710133 0.0003802822 0.0003081575 0.0002507303</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m750-04" name="Nankai/Ryukyu, Nankai, M7.5 to 8, km 1782 to 2072">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.987 34.166 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.565 32.919 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.584 34.367 14.81 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.317 33.381 14.49</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.214 34.551 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 135.087 33.807 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005476721 0.0004406184 0.0003555958 0.000288001 0.0002341857</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m750-05" name="Nankai/Ryukyu, Nankai, M7.5 to 8, km 1932 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>8.410335e-05 6.816006e-05 5.543511e-05 4.526987e-05 3.713849e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m750-06" name="Nankai/Ryukyu, Nankai, M7.5 to 8, km 1984 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.465 33.614 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.139 33.925 15.14</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.837 34.211 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005576014 0.00044907 0.0003627854 0.000294122 0.0002394074</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m800-01" name="Nankai/Ryukyu, Nankai, M8 to 8.3, km 1432 to 1623">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.018 32.216 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>133.639 32.699 15.06 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>133.284 33.145 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.000405963 0.0003341761 0.0002759635</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m800-02" name="Nankai/Ryukyu, Nankai, M8 to 8.3, km 1432 to 1817">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.921 33.016 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.687 33.444 14.46 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.471 33.836 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003387049 0.0002770268 0.0002270587</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m800-03" name="Nankai/Ryukyu, Nankai, M8 to 8.3, km 1642 to 1961">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.272 33.493 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 134.189 32.340 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.966 33.824 15.00 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.828 32.836 15.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.682 34.128 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.490 33.295 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002329899 0.000190514 0.000156098</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m800-04" name="Nankai/Ryukyu, Nankai, M8 to 8.3, km 1752 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.255 32.837 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.993 33.320 14.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.748 33.764 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>5.629838e-06 4.618208e-06 3.798367e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m800-05" name="Nankai/Ryukyu, Nankai, M8 to 8.3, km 1835 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 136.086 33.071 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.858 33.476 14.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.646 33.847 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003868056 0.000317958 0.0002621236</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m830-01" name="Nankai/Ryukyu, Nankai, M8.3 to 8.5, km 1432 to 1713">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.854 32.710 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.557 33.222 15.09 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.279 33.696 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.000397213 0.000396525</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m830-02" name="Nankai/Ryukyu, Nankai, M8.3 to 8.5, km 1432 to 1871">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.435 33.185 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.202 33.555 14.36 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.988 33.893 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.293538e-05 2.857361e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m830-03" name="Nankai/Ryukyu, Nankai, M8.3 to 8.5, km 1602 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.846 32.086 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.447 32.554 15.08</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 133.073 32.986 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.286909e-05 1.315791e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m830-04" name="Nankai/Ryukyu, Nankai, M8.3 to 8.5, km 1714 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.866 32.714 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.571 33.225 15.07</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.294 33.698 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0003277042 0.0003340589</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m850-01" name="Nankai/Ryukyu, Nankai, M8.5 to 8.7, km 1432 to 1925">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.947 33.352 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.674 33.701 14.63 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.422 34.019 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0002528233 0.0003205734</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m850-02" name="Nankai/Ryukyu, Nankai, M8.5 to 8.7, km 1432 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.475232e-05 2.009461e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m850-03" name="Nankai/Ryukyu, Nankai, M8.5 to 8.7, km 1572 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.595 31.887 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.163 32.329 15.10</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.759 32.737 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001642775 0.0002330198</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m870-01" name="Nankai/Ryukyu, Nankai, M8.7 to 8.8, km 1432 to 2142">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.158 34.708 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.814 34.805 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.499 34.893 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0001327432</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m870-02" name="Nankai/Ryukyu, Nankai, M8.7 to 8.8, km 1432 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>5.277278e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m870-03" name="Nankai/Ryukyu, Nankai, M8.7 to 8.8, km 1461 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.764 31.123 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.343 31.400 14.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.954 31.653 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>3.473741e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="nankai-ryukyu_nankai_m880-01" name="Nankai/Ryukyu, Nankai, M8.8 to 9.1, km 1432 to 2192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.416 35.098 8.50 138.230 34.867 8.50 138.158 34.707 8.50 138.115 34.544 8.50 138.078 34.385 8.50 138.027 34.233 8.50 137.902 34.024 8.50 137.731 33.832 8.50 137.448 33.600 8.50 137.285 33.499 8.50 137.017 33.375 8.50 136.638 33.250 8.50 136.257 33.127 8.50 135.870 32.999 8.50 135.463 32.892 8.50 135.151 32.810 8.50 134.844 32.706 8.50 134.646 32.620 8.50 134.550 32.572 8.50 134.363 32.465 8.50 133.929 32.152 8.50 133.598 31.890 8.50 133.340 31.705 8.50 133.028 31.433 8.50 132.705 31.054 8.50 132.490 30.959 9.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>138.135 35.167 15.57 137.919 34.948 15.79 137.813 34.804 15.61 137.738 34.666 15.27 137.678 34.537 14.96 137.620 34.419 14.80 137.510 34.258 14.83 137.370 34.106 15.04 137.124 33.914 15.15 136.977 33.829 15.01 136.737 33.722 14.69 136.396 33.607 14.35 136.033 33.509 14.37 135.635 33.434 14.48 135.211 33.364 14.49 134.883 33.297 14.72 134.546 33.219 15.10 134.327 33.143 15.17 134.222 33.094 15.13 134.020 32.975 15.00 133.540 32.627 15.08 133.166 32.332 15.10 132.896 32.101 14.86 132.593 31.759 14.64 132.288 31.319 14.80 132.185 31.145 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.882 35.228 25.00 137.635 35.020 25.00 137.498 34.892 25.00 137.393 34.776 25.00 137.311 34.675 25.00 137.245 34.588 25.00 137.148 34.472 25.00 137.035 34.357 25.00 136.824 34.202 25.00 136.692 34.132 25.00 136.478 34.039 25.00 136.173 33.933 25.00 135.826 33.858 25.00 135.418 33.833 25.00 134.977 33.798 25.00 134.634 33.747 25.00 134.267 33.694 25.00 134.027 33.628 25.00 133.914 33.576 25.00 133.700 33.446 25.00 133.177 33.067 25.00 132.762 32.741 25.00 132.482 32.466 25.00 132.189 32.057 25.00 131.902 31.562 25.00 131.903 31.316 22.52</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.157</ruptAspectRatio>
 <incrementalMFD minMag="8.85" binWidth="0.1"><occurRates>0.0001450357 0.0001458874 3.082631e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
