<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="New Britain: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="new-britain_new-britain_m650-01" name="New Britain, M6.5 to 7, km 0 to 37">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>147.706 -6.785 30.05 147.651 -6.748 30.79 147.574 -6.710 31.50 147.479 -6.714 31.57 147.391 -6.698 31.24</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.752 -6.640 31.40 147.694 -6.621 32.47 147.620 -6.576 32.73 147.527 -6.578 32.72 147.436 -6.572 32.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.794 -6.505 34.32 147.734 -6.499 34.84 147.664 -6.447 34.60 147.573 -6.448 34.52 147.479 -6.449 34.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>147.833 -6.383 40.00 147.769 -6.391 40.00 147.703 -6.333 40.00 147.614 -6.332 40.00 147.518 -6.340 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001776892 0.001404278 0.001111767 0.0008818497 0.0007009089</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m650-02" name="New Britain, M6.5 to 7, km 0 to 140">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>148.490 -7.271 12.59 148.321 -7.165 16.51 148.162 -7.095 20.98 148.079 -7.091 23.15 148.008 -7.021 25.04 147.942 -6.939 26.57 147.872 -6.881 27.78 147.809 -6.805 28.80 147.725 -6.797 29.79 147.651 -6.748 30.79 147.574 -6.710 31.50 147.479 -6.714 31.57 147.391 -6.698 31.24</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.477 -6.978 18.12 148.332 -6.918 21.84 148.189 -6.879 24.99 148.114 -6.879 25.83 148.046 -6.834 27.51 147.982 -6.772 28.73 147.917 -6.712 29.23 147.848 -6.670 30.75 147.772 -6.647 31.02 147.694 -6.621 32.47 147.620 -6.576 32.73 147.527 -6.578 32.72 147.436 -6.572 32.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.465 -6.707 27.31 148.342 -6.686 29.64 148.216 -6.674 31.26 148.148 -6.676 31.58 148.082 -6.656 32.59 148.019 -6.612 33.34 147.959 -6.555 33.50 147.886 -6.539 34.44 147.815 -6.506 34.14 147.734 -6.499 34.84 147.664 -6.447 34.60 147.573 -6.448 34.52 147.479 -6.449 34.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.454 -6.463 40.00 148.351 -6.474 40.00 148.240 -6.487 40.00 148.179 -6.491 40.00 148.115 -6.494 40.00 148.054 -6.467 40.00 147.997 -6.413 40.00 147.921 -6.420 40.00 147.855 -6.380 40.00 147.769 -6.391 40.00 147.703 -6.333 40.00 147.614 -6.332 40.00 147.518 -6.340 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.008692431 0.006927095 0.005530653 0.004424537 0.003547262</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m650-03" name="New Britain, M6.5 to 7, km 110 to 250">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.364 -6.811 11.50 149.194 -6.865 11.50 149.033 -6.940 11.50 148.882 -7.037 11.50 148.578 -7.279 11.50 148.490 -7.271 12.59 148.321 -7.165 16.51 148.241 -7.130 18.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.303 -6.602 17.85 149.134 -6.654 17.86 148.975 -6.720 17.73 148.828 -6.798 17.50 148.552 -6.979 17.00 148.477 -6.978 18.11 148.332 -6.918 21.84 148.261 -6.899 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.250 -6.415 27.83 149.081 -6.466 27.89 148.923 -6.523 27.81 148.780 -6.582 27.52 148.528 -6.701 26.60 148.465 -6.707 27.31 148.342 -6.686 29.64 148.279 -6.680 30.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>149.202 -6.250 40.00 149.035 -6.300 40.00 148.877 -6.348 40.00 148.737 -6.390 40.00 148.506 -6.454 40.00 148.454 -6.463 40.00 148.351 -6.474 40.00 148.295 -6.481 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01358433 0.01081216 0.008622023 0.006889381 0.005516902</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m650-04" name="New Britain, M6.5 to 7, km 230 to 461">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>151.116 -6.215 11.50 150.946 -6.296 11.50 150.474 -6.512 11.50 150.147 -6.627 11.50 149.892 -6.696 11.50 149.365 -6.810 11.50 149.194 -6.865 11.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.008 -6.023 17.64 150.843 -6.104 17.73 150.391 -6.309 17.74 150.076 -6.415 17.75 149.828 -6.481 17.74 149.305 -6.601 17.85 149.134 -6.654 17.86</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>150.912 -5.852 27.62 150.752 -5.932 27.69 150.316 -6.127 27.61 150.012 -6.224 27.60 149.770 -6.288 27.62 149.251 -6.414 27.83 149.081 -6.466 27.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>150.827 -5.702 40.00 150.672 -5.782 40.00 150.252 -5.968 40.00 149.956 -6.057 40.00 149.719 -6.118 40.00 149.204 -6.250 40.00 149.035 -6.300 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.03359816 0.02674886 0.02133616 0.01705298 0.01365927</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m650-05" name="New Britain, M6.5 to 7, km 440 to 565">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>151.984 -5.841 11.50 151.938 -5.861 11.50 151.688 -5.972 11.50 151.435 -6.077 11.50 151.185 -6.182 11.50 150.946 -6.296 11.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.894 -5.629 17.64 151.844 -5.650 17.63 151.579 -5.769 17.58 151.320 -5.880 17.56 151.075 -5.990 17.61 150.843 -6.104 17.73</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.814 -5.438 27.65 151.760 -5.462 27.64 151.481 -5.587 27.50 151.218 -5.704 27.50 150.976 -5.819 27.59 150.752 -5.932 27.69</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>151.742 -5.269 40.00 151.685 -5.295 40.00 151.394 -5.426 40.00 151.129 -5.549 40.00 150.890 -5.669 40.00 150.672 -5.782 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.02298526 0.01828678 0.01457652 0.01164267 0.009319789</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m650-06" name="New Britain, M6.5 to 7, km 550 to 690">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.084 -5.629 11.50 152.813 -5.592 11.50 152.631 -5.609 11.50 152.540 -5.630 11.50 152.276 -5.718 11.50 151.938 -5.861 11.50 151.855 -5.898 11.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.085 -5.389 17.69 152.804 -5.354 17.84 152.606 -5.370 17.76 152.506 -5.391 17.71 152.213 -5.489 17.68 151.844 -5.650 17.63 151.756 -5.690 17.62</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.086 -5.173 28.00 152.795 -5.140 28.08 152.583 -5.154 27.91 152.475 -5.175 27.83 152.156 -5.283 27.72 151.760 -5.462 27.64 151.667 -5.504 27.59</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.087 -4.977 40.00 152.787 -4.947 40.00 152.563 -4.960 40.00 152.447 -4.981 40.00 152.105 -5.100 40.00 151.685 -5.295 40.00 151.588 -5.339 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.03553619 0.02831479 0.02260352 0.01808048 0.01449383</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m650-07" name="New Britain, M6.5 to 7, km 656 to 690">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.084 -5.629 11.50 152.813 -5.592 11.50 152.777 -5.595 11.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.085 -5.389 17.69 152.804 -5.354 17.84 152.765 -5.357 17.82</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.086 -5.173 28.00 152.795 -5.140 28.08 152.753 -5.143 28.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.087 -4.977 40.00 152.787 -4.947 40.00 152.743 -4.949 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.009074667 0.007191706 0.005709682 0.004541717 0.003620113</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m700-01" name="New Britain, M7 to 7.5, km 0 to 93">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>148.105 -7.092 22.45 148.079 -7.091 23.15 148.008 -7.021 25.04 147.942 -6.939 26.57 147.872 -6.881 27.78 147.809 -6.805 28.80 147.725 -6.797 29.79 147.651 -6.748 30.79 147.574 -6.710 31.50 147.479 -6.714 31.57 147.391 -6.698 31.24</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.138 -6.879 25.56 148.114 -6.879 25.83 148.046 -6.834 27.51 147.982 -6.772 28.73 147.917 -6.712 29.23 147.848 -6.670 30.75 147.772 -6.647 31.02 147.694 -6.621 32.47 147.620 -6.576 32.73 147.527 -6.578 32.72 147.436 -6.572 32.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.170 -6.675 31.47 148.148 -6.676 31.58 148.082 -6.656 32.59 148.019 -6.612 33.34 147.959 -6.555 33.50 147.886 -6.539 34.44 147.815 -6.506 34.14 147.734 -6.499 34.84 147.664 -6.447 34.60 147.573 -6.448 34.52 147.479 -6.449 34.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.199 -6.490 40.00 148.179 -6.491 40.00 148.115 -6.494 40.00 148.054 -6.467 40.00 147.997 -6.413 40.00 147.921 -6.420 40.00 147.855 -6.380 40.00 147.769 -6.391 40.00 147.703 -6.333 40.00 147.614 -6.332 40.00 147.518 -6.340 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001731308 0.001393152 0.001124295 0.0009103166 0.0007397896</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m700-02" name="New Britain, M7 to 7.5, km 0 to 175">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>148.771 -7.126 11.50 148.578 -7.279 11.50 148.490 -7.271 12.59 148.321 -7.165 16.51 148.162 -7.095 20.98 148.079 -7.091 23.15 148.008 -7.021 25.04 147.942 -6.939 26.57 147.872 -6.881 27.78 147.809 -6.805 28.80 147.725 -6.797 29.79 147.651 -6.748 30.79 147.574 -6.710 31.50 147.479 -6.714 31.57 147.391 -6.698 31.24</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.727 -6.864 17.31 148.552 -6.979 17.00 148.477 -6.978 18.11 148.332 -6.918 21.84 148.189 -6.879 24.99 148.114 -6.879 25.83 148.046 -6.834 27.51 147.982 -6.772 28.73 147.917 -6.712 29.23 147.848 -6.670 30.75 147.772 -6.647 31.02 147.694 -6.621 32.47 147.620 -6.576 32.73 147.527 -6.578 32.72 147.436 -6.572 32.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.688 -6.626 27.18 148.528 -6.701 26.60 148.465 -6.707 27.31 148.342 -6.686 29.64 148.216 -6.674 31.26 148.148 -6.676 31.58 148.082 -6.656 32.59 148.019 -6.612 33.34 147.959 -6.555 33.50 147.886 -6.539 34.44 147.815 -6.506 34.14 147.734 -6.499 34.84 147.664 -6.447 34.60 147.573 -6.448 34.52 147.479 -6.449 34.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.653 -6.413 40.00 148.506 -6.454 40.00 148.454 -6.463 40.00 148.351 -6.474 40.00 148.240 -6.487 40.00 148.179 -6.491 40.00 148.115 -6.494 40.00 148.054 -6.467 40.00 147.997 -6.413 40.00 147.921 -6.420 40.00 147.855 -6.380 40.00 147.769 -6.391 40.00 147.703 -6.333 40.00 147.614 -6.332 40.00 147.518 -6.340 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002447558 0.001971647 0.001593039 0.001291509 0.001051053</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m700-03" name="New Britain, M7 to 7.5, km 110 to 269">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.536 -6.773 11.50 149.365 -6.810 11.50 149.194 -6.865 11.50 149.033 -6.940 11.50 148.882 -7.037 11.50 148.578 -7.279 11.50 148.490 -7.271 12.59 148.321 -7.165 16.51 148.241 -7.130 18.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.475 -6.562 17.82 149.305 -6.601 17.85 149.134 -6.654 17.86 148.975 -6.720 17.73 148.828 -6.798 17.50 148.552 -6.979 17.00 148.477 -6.978 18.11 148.332 -6.918 21.84 148.261 -6.899 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.419 -6.373 27.77 149.251 -6.414 27.83 149.081 -6.466 27.89 148.923 -6.523 27.81 148.780 -6.582 27.52 148.528 -6.701 26.60 148.465 -6.707 27.31 148.342 -6.686 29.64 148.279 -6.680 30.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>149.371 -6.207 40.00 149.204 -6.250 40.00 149.035 -6.300 40.00 148.877 -6.348 40.00 148.737 -6.390 40.00 148.506 -6.454 40.00 148.454 -6.463 40.00 148.351 -6.474 40.00 148.295 -6.481 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.004053197 0.003262633 0.002634244 0.002134207 0.001735743</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m700-04" name="New Britain, M7 to 7.5, km 220 to 481">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>151.279 -6.143 11.50 151.185 -6.182 11.50 150.946 -6.296 11.50 150.474 -6.512 11.50 150.147 -6.627 11.50 149.892 -6.696 11.50 149.365 -6.810 11.50 149.194 -6.865 11.50 149.113 -6.902 11.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.167 -5.949 17.59 151.075 -5.990 17.61 150.843 -6.104 17.73 150.391 -6.309 17.74 150.076 -6.415 17.75 149.828 -6.481 17.74 149.305 -6.601 17.85 149.134 -6.654 17.86 149.055 -6.687 17.80</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.068 -5.776 27.55 150.976 -5.819 27.59 150.752 -5.932 27.69 150.316 -6.127 27.61 150.012 -6.224 27.60 149.770 -6.288 27.62 149.251 -6.414 27.83 149.081 -6.466 27.89 149.002 -6.495 27.85</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>150.980 -5.624 40.00 150.890 -5.669 40.00 150.672 -5.782 40.00 150.252 -5.968 40.00 149.956 -6.057 40.00 149.719 -6.118 40.00 149.204 -6.250 40.00 149.035 -6.300 40.00 148.956 -6.324 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.01072574 0.008630037 0.006964736 0.005639964 0.00458457</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m700-05" name="New Britain, M7 to 7.5, km 430 to 580">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.110 -5.788 11.50 151.938 -5.861 11.50 151.688 -5.972 11.50 151.435 -6.077 11.50 151.185 -6.182 11.50 150.946 -6.296 11.50 150.867 -6.332 11.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.032 -5.568 17.66 151.844 -5.650 17.63 151.579 -5.769 17.58 151.320 -5.880 17.56 151.075 -5.990 17.61 150.843 -6.104 17.73 150.768 -6.138 17.73</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.961 -5.371 27.68 151.760 -5.462 27.64 151.481 -5.587 27.50 151.218 -5.704 27.50 150.976 -5.819 27.59 150.752 -5.932 27.69 150.680 -5.965 27.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>151.899 -5.196 40.00 151.685 -5.295 40.00 151.394 -5.426 40.00 151.129 -5.549 40.00 150.890 -5.669 40.00 150.672 -5.782 40.00 150.602 -5.813 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.007391979 0.005944828 0.004795842 0.003882522 0.003155385</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m700-06" name="New Britain, M7 to 7.5, km 540 to 690">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.084 -5.629 11.50 152.813 -5.592 11.50 152.631 -5.609 11.50 152.540 -5.630 11.50 152.276 -5.718 11.50 151.938 -5.861 11.50 151.772 -5.935 11.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.085 -5.389 17.69 152.804 -5.354 17.84 152.606 -5.370 17.76 152.506 -5.391 17.71 152.213 -5.489 17.68 151.844 -5.650 17.63 151.667 -5.730 17.60</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.086 -5.173 28.00 152.795 -5.140 28.08 152.583 -5.154 27.91 152.475 -5.175 27.83 152.156 -5.283 27.72 151.760 -5.462 27.64 151.574 -5.545 27.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.087 -4.977 40.00 152.787 -4.947 40.00 152.563 -4.960 40.00 152.447 -4.981 40.00 152.105 -5.100 40.00 151.685 -5.295 40.00 151.491 -5.382 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.007140882 0.005748214 0.004641022 0.003759801 0.003057512</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m700-07" name="New Britain, M7 to 7.5, km 625 to 690">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.084 -5.629 11.50 152.813 -5.592 11.50 152.631 -5.609 11.50 152.540 -5.630 11.50 152.501 -5.643 11.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.085 -5.389 17.69 152.804 -5.354 17.84 152.606 -5.370 17.76 152.506 -5.391 17.71 152.462 -5.405 17.71</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.086 -5.173 28.00 152.795 -5.140 28.08 152.583 -5.154 27.91 152.475 -5.175 27.83 152.427 -5.191 27.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.087 -4.977 40.00 152.787 -4.947 40.00 152.563 -4.960 40.00 152.447 -4.981 40.00 152.396 -4.999 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.007330539 0.005901678 0.004765082 0.003860047 0.003138459</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m750-01" name="New Britain, M7.5 to 8, km 0 to 219">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.109 -6.904 11.50 149.033 -6.940 11.50 148.882 -7.037 11.50 148.578 -7.279 11.50 148.490 -7.271 12.59 148.321 -7.165 16.51 148.162 -7.095 20.98 148.079 -7.091 23.15 148.008 -7.021 25.04 147.942 -6.939 26.57 147.872 -6.881 27.78 147.809 -6.805 28.80 147.725 -6.797 29.79 147.651 -6.748 30.79 147.574 -6.710 31.50 147.479 -6.714 31.57 147.391 -6.698 31.24</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.050 -6.689 17.79 148.975 -6.720 17.73 148.828 -6.798 17.50 148.552 -6.979 17.00 148.477 -6.978 18.11 148.332 -6.918 21.84 148.189 -6.879 24.99 148.114 -6.879 25.83 148.046 -6.834 27.51 147.982 -6.772 28.73 147.917 -6.712 29.23 147.848 -6.670 30.75 147.772 -6.647 31.02 147.694 -6.621 32.47 147.620 -6.576 32.73 147.527 -6.578 32.72 147.436 -6.572 32.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.998 -6.496 27.85 148.923 -6.523 27.81 148.780 -6.582 27.52 148.528 -6.701 26.60 148.465 -6.707 27.31 148.342 -6.686 29.64 148.216 -6.674 31.26 148.148 -6.676 31.58 148.082 -6.656 32.59 148.019 -6.612 33.34 147.959 -6.555 33.50 147.886 -6.539 34.44 147.815 -6.506 34.14 147.734 -6.499 34.84 147.664 -6.447 34.60 147.573 -6.448 34.52 147.479 -6.449 34.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.952 -6.325 40.00 148.877 -6.348 40.00 148.737 -6.390 40.00 148.506 -6.454 40.00 148.454 -6.463 40.00 148.351 -6.474 40.00 148.240 -6.487 40.00 148.179 -6.491 40.00 148.115 -6.494 40.00 148.054 -6.467 40.00 147.997 -6.413 40.00 147.921 -6.420 40.00 147.855 -6.380 40.00 147.769 -6.391 40.00 147.703 -6.333 40.00 147.614 -6.332 40.00 147.518 -6.340 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.002630711 0.002163875 0.001786807 0.001478923 0.001458414</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m750-02" name="New Britain, M7.5 to 8, km 0 to 237">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.256 -6.845 11.50 149.194 -6.865 11.50 149.033 -6.940 11.50 148.882 -7.037 11.50 148.578 -7.279 11.50 148.490 -7.271 12.59 148.321 -7.165 16.51 148.162 -7.095 20.98 148.079 -7.091 23.15 148.008 -7.021 25.04 147.942 -6.939 26.57 147.872 -6.881 27.78 147.809 -6.805 28.80 147.725 -6.797 29.79 147.651 -6.748 30.79 147.574 -6.710 31.50 147.479 -6.714 31.57 147.391 -6.698 31.24</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.196 -6.635 17.86 149.134 -6.654 17.86 148.975 -6.720 17.73 148.828 -6.798 17.50 148.552 -6.979 17.00 148.477 -6.978 18.11 148.332 -6.918 21.84 148.189 -6.879 24.99 148.114 -6.879 25.83 148.046 -6.834 27.51 147.982 -6.772 28.73 147.917 -6.712 29.23 147.848 -6.670 30.75 147.772 -6.647 31.02 147.694 -6.621 32.47 147.620 -6.576 32.73 147.527 -6.578 32.72 147.436 -6.572 32.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.143 -6.447 27.87 149.081 -6.466 27.89 148.923 -6.523 27.81 148.780 -6.582 27.52 148.528 -6.701 26.60 148.465 -6.707 27.31 148.342 -6.686 29.64 148.216 -6.674 31.26 148.148 -6.676 31.58 148.082 -6.656 32.59 148.019 -6.612 33.34 147.959 -6.555 33.50 147.886 -6.539 34.44 147.815 -6.506 34.14 147.734 -6.499 34.84 147.664 -6.447 34.60 147.573 -6.448 34.52 147.479 -6.449 34.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>149.096 -6.282 40.00 149.035 -6.300 40.00 148.877 -6.348 40.00 148.737 -6.390 40.00 148.506 -6.454 40.00 148.454 -6.463 40.00 148.351 -6.474 40.00 148.240 -6.487 40.00 148.179 -6.491 40.00 148.115 -6.494 40.00 148.054 -6.467 40.00 147.997 -6.413 40.00 147.921 -6.420 40.00 147.855 -6.380 40.00 147.769 -6.391 40.00 147.703 -6.333 40.00 147.614 -6.332 40.00 147.518 -6.340 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>2.27653e-05 1.869082e-05 1.539433e-05 1.269225e-05 1.321741e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m750-03" name="New Britain, M7.5 to 8, km 110 to 329">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>150.052 -6.653 11.50 149.892 -6.696 11.50 149.365 -6.810 11.50 149.194 -6.865 11.50 149.033 -6.940 11.50 148.882 -7.037 11.50 148.578 -7.279 11.50 148.490 -7.271 12.59 148.321 -7.165 16.51 148.241 -7.130 18.74</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.983 -6.439 17.75 149.828 -6.481 17.74 149.305 -6.601 17.85 149.134 -6.654 17.86 148.975 -6.720 17.73 148.828 -6.798 17.50 148.552 -6.979 17.00 148.477 -6.978 18.11 148.332 -6.918 21.84 148.261 -6.899 23.41</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.922 -6.248 27.61 149.770 -6.288 27.62 149.251 -6.414 27.83 149.081 -6.466 27.89 148.923 -6.523 27.81 148.780 -6.582 27.52 148.528 -6.701 26.60 148.465 -6.707 27.31 148.342 -6.686 29.64 148.279 -6.680 30.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>149.867 -6.080 40.00 149.719 -6.118 40.00 149.204 -6.250 40.00 149.035 -6.300 40.00 148.877 -6.348 40.00 148.737 -6.390 40.00 148.506 -6.454 40.00 148.454 -6.463 40.00 148.351 -6.474 40.00 148.295 -6.481 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006917998 0.0005654466 0.0004627282 0.00037753 0.0004612245</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m750-04" name="New Britain, M7.5 to 8, km 220 to 535">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>151.730 -5.954 11.50 151.688 -5.972 11.50 151.435 -6.077 11.50 151.185 -6.182 11.50 150.946 -6.296 11.50 150.474 -6.512 11.50 150.147 -6.627 11.50 149.892 -6.696 11.50 149.365 -6.810 11.50 149.194 -6.865 11.50 149.113 -6.902 11.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.623 -5.749 17.59 151.579 -5.769 17.58 151.320 -5.880 17.56 151.075 -5.990 17.61 150.843 -6.104 17.73 150.391 -6.309 17.74 150.076 -6.415 17.75 149.828 -6.481 17.74 149.305 -6.601 17.85 149.134 -6.654 17.86 149.055 -6.687 17.80</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.527 -5.566 27.52 151.481 -5.587 27.50 151.218 -5.704 27.50 150.976 -5.819 27.59 150.752 -5.932 27.69 150.316 -6.127 27.61 150.012 -6.224 27.60 149.770 -6.288 27.62 149.251 -6.414 27.83 149.081 -6.466 27.89 149.002 -6.495 27.85</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>151.442 -5.404 40.00 151.394 -5.426 40.00 151.129 -5.549 40.00 150.890 -5.669 40.00 150.672 -5.782 40.00 150.252 -5.968 40.00 149.956 -6.057 40.00 149.719 -6.118 40.00 149.204 -6.250 40.00 149.035 -6.300 40.00 148.956 -6.324 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.003759298 0.003064632 0.00250421 0.002045425 0.002211449</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m750-05" name="New Britain, M7.5 to 8, km 430 to 627">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.519 -5.637 11.50 152.276 -5.718 11.50 151.938 -5.861 11.50 151.688 -5.972 11.50 151.435 -6.077 11.50 151.185 -6.182 11.50 150.946 -6.296 11.50 150.867 -6.332 11.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.482 -5.399 17.71 152.213 -5.489 17.68 151.844 -5.650 17.63 151.579 -5.769 17.58 151.320 -5.880 17.56 151.075 -5.990 17.61 150.843 -6.104 17.73 150.768 -6.138 17.73</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.449 -5.184 27.82 152.156 -5.283 27.72 151.760 -5.462 27.64 151.481 -5.587 27.50 151.218 -5.704 27.50 150.976 -5.819 27.59 150.752 -5.932 27.69 150.680 -5.965 27.67</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.420 -4.991 40.00 152.105 -5.100 40.00 151.685 -5.295 40.00 151.394 -5.426 40.00 151.129 -5.549 40.00 150.890 -5.669 40.00 150.672 -5.782 40.00 150.602 -5.813 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004421298 0.0003645489 0.0002998666 0.0002440273 0.0003979754</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m750-06" name="New Britain, M7.5 to 8, km 540 to 690">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.084 -5.629 11.50 152.813 -5.592 11.50 152.631 -5.609 11.50 152.540 -5.630 11.50 152.276 -5.718 11.50 151.938 -5.861 11.50 151.772 -5.935 11.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.085 -5.389 17.69 152.804 -5.354 17.84 152.606 -5.370 17.76 152.506 -5.391 17.71 152.213 -5.489 17.68 151.844 -5.650 17.63 151.667 -5.730 17.60</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.086 -5.173 28.00 152.795 -5.140 28.08 152.583 -5.154 27.91 152.475 -5.175 27.83 152.156 -5.283 27.72 151.760 -5.462 27.64 151.574 -5.545 27.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.087 -4.977 40.00 152.787 -4.947 40.00 152.563 -4.960 40.00 152.447 -4.981 40.00 152.105 -5.100 40.00 151.685 -5.295 40.00 151.491 -5.382 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.006574872 0.005396614 0.004445909 0.003670441 0.003626332</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m750-07" name="New Britain, M7.5 to 8, km 545 to 690">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.084 -5.629 11.50 152.813 -5.592 11.50 152.631 -5.609 11.50 152.540 -5.630 11.50 152.276 -5.718 11.50 151.938 -5.861 11.50 151.818 -5.914 11.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.085 -5.389 17.69 152.804 -5.354 17.84 152.606 -5.370 17.76 152.506 -5.391 17.71 152.213 -5.489 17.68 151.844 -5.650 17.63 151.716 -5.708 17.61</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.086 -5.173 28.00 152.795 -5.140 28.08 152.583 -5.154 27.91 152.475 -5.175 27.83 152.156 -5.283 27.72 151.760 -5.462 27.64 151.625 -5.522 27.57</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.087 -4.977 40.00 152.787 -4.947 40.00 152.563 -4.960 40.00 152.447 -4.981 40.00 152.105 -5.100 40.00 151.685 -5.295 40.00 151.545 -5.358 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001338231 0.0001097054 9.020727e-05 7.423056e-05 7.792865e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m800-01" name="New Britain, M8 to 8.3, km 0 to 389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>150.550 -6.477 11.50 150.474 -6.512 11.50 150.147 -6.627 11.50 149.892 -6.696 11.50 149.365 -6.810 11.50 149.194 -6.865 11.50 149.033 -6.940 11.50 148.882 -7.037 11.50 148.578 -7.279 11.50 148.490 -7.271 12.59 148.321 -7.165 16.51 148.162 -7.095 20.98 148.079 -7.091 23.15 148.008 -7.021 25.04 147.942 -6.939 26.57 147.872 -6.881 27.78 147.809 -6.805 28.80 147.725 -6.797 29.79 147.651 -6.748 30.79 147.574 -6.710 31.50 147.479 -6.714 31.57 147.391 -6.698 31.24</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>150.463 -6.276 17.74 150.391 -6.309 17.74 150.076 -6.415 17.75 149.828 -6.481 17.74 149.305 -6.601 17.85 149.134 -6.654 17.86 148.975 -6.720 17.73 148.828 -6.798 17.50 148.552 -6.979 17.00 148.477 -6.978 18.11 148.332 -6.918 21.84 148.189 -6.879 24.99 148.114 -6.879 25.83 148.046 -6.834 27.51 147.982 -6.772 28.73 147.917 -6.712 29.23 147.848 -6.670 30.75 147.772 -6.647 31.02 147.694 -6.621 32.47 147.620 -6.576 32.73 147.527 -6.578 32.72 147.436 -6.572 32.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>150.386 -6.096 27.62 150.316 -6.127 27.61 150.012 -6.224 27.60 149.770 -6.288 27.62 149.251 -6.414 27.83 149.081 -6.466 27.89 148.923 -6.523 27.81 148.780 -6.582 27.52 148.528 -6.701 26.60 148.465 -6.707 27.31 148.342 -6.686 29.64 148.216 -6.674 31.26 148.148 -6.676 31.58 148.082 -6.656 32.59 148.019 -6.612 33.34 147.959 -6.555 33.50 147.886 -6.539 34.44 147.815 -6.506 34.14 147.734 -6.499 34.84 147.664 -6.447 34.60 147.573 -6.448 34.52 147.479 -6.449 34.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>150.319 -5.938 40.00 150.252 -5.968 40.00 149.956 -6.057 40.00 149.719 -6.118 40.00 149.204 -6.250 40.00 149.035 -6.300 40.00 148.877 -6.348 40.00 148.737 -6.390 40.00 148.506 -6.454 40.00 148.454 -6.463 40.00 148.351 -6.474 40.00 148.240 -6.487 40.00 148.179 -6.491 40.00 148.115 -6.494 40.00 148.054 -6.467 40.00 147.997 -6.413 40.00 147.921 -6.420 40.00 147.855 -6.380 40.00 147.769 -6.391 40.00 147.703 -6.333 40.00 147.614 -6.332 40.00 147.518 -6.340 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.403538e-05 5.305034e-05 4.381506e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m800-02" name="New Britain, M8 to 8.3, km 0 to 391">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>150.564 -6.471 11.50 150.474 -6.512 11.50 150.147 -6.627 11.50 149.892 -6.696 11.50 149.365 -6.810 11.50 149.194 -6.865 11.50 149.033 -6.940 11.50 148.882 -7.037 11.50 148.578 -7.279 11.50 148.490 -7.271 12.59 148.321 -7.165 16.51 148.162 -7.095 20.98 148.079 -7.091 23.15 148.008 -7.021 25.04 147.942 -6.939 26.57 147.872 -6.881 27.78 147.809 -6.805 28.80 147.725 -6.797 29.79 147.651 -6.748 30.79 147.574 -6.710 31.50 147.479 -6.714 31.57 147.391 -6.698 31.24</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>150.477 -6.270 17.74 150.391 -6.309 17.74 150.076 -6.415 17.75 149.828 -6.481 17.74 149.305 -6.601 17.85 149.134 -6.654 17.86 148.975 -6.720 17.73 148.828 -6.798 17.50 148.552 -6.979 17.00 148.477 -6.978 18.11 148.332 -6.918 21.84 148.189 -6.879 24.99 148.114 -6.879 25.83 148.046 -6.834 27.51 147.982 -6.772 28.73 147.917 -6.712 29.23 147.848 -6.670 30.75 147.772 -6.647 31.02 147.694 -6.621 32.47 147.620 -6.576 32.73 147.527 -6.578 32.72 147.436 -6.572 32.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>150.400 -6.090 27.63 150.316 -6.127 27.61 150.012 -6.224 27.60 149.770 -6.288 27.62 149.251 -6.414 27.83 149.081 -6.466 27.89 148.923 -6.523 27.81 148.780 -6.582 27.52 148.528 -6.701 26.60 148.465 -6.707 27.31 148.342 -6.686 29.64 148.216 -6.674 31.26 148.148 -6.676 31.58 148.082 -6.656 32.59 148.019 -6.612 33.34 147.959 -6.555 33.50 147.886 -6.539 34.44 147.815 -6.506 34.14 147.734 -6.499 34.84 147.664 -6.447 34.60 147.573 -6.448 34.52 147.479 -6.449 34.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>150.332 -5.932 40.00 150.252 -5.968 40.00 149.956 -6.057 40.00 149.719 -6.118 40.00 149.204 -6.250 40.00 149.035 -6.300 40.00 148.877 -6.348 40.00 148.737 -6.390 40.00 148.506 -6.454 40.00 148.454 -6.463 40.00 148.351 -6.474 40.00 148.240 -6.487 40.00 148.179 -6.491 40.00 148.115 -6.494 40.00 148.054 -6.467 40.00 147.997 -6.413 40.00 147.921 -6.420 40.00 147.855 -6.380 40.00 147.769 -6.391 40.00 147.703 -6.333 40.00 147.614 -6.332 40.00 147.518 -6.340 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.001528157 0.001261996 0.001024075</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m800-03" name="New Britain, M8 to 8.3, km 120 to 545">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>151.816 -5.915 11.50 151.688 -5.972 11.50 151.435 -6.077 11.50 151.185 -6.182 11.50 150.946 -6.296 11.50 150.474 -6.512 11.50 150.147 -6.627 11.50 149.892 -6.696 11.50 149.365 -6.810 11.50 149.194 -6.865 11.50 149.033 -6.940 11.50 148.882 -7.037 11.50 148.578 -7.279 11.50 148.490 -7.271 12.59 148.321 -7.165 16.51</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.714 -5.709 17.61 151.579 -5.769 17.58 151.320 -5.880 17.56 151.075 -5.990 17.61 150.843 -6.104 17.73 150.391 -6.309 17.74 150.076 -6.415 17.75 149.828 -6.481 17.74 149.305 -6.601 17.85 149.134 -6.654 17.86 148.975 -6.720 17.73 148.828 -6.798 17.50 148.552 -6.979 17.00 148.477 -6.978 18.11 148.332 -6.918 21.84</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.623 -5.523 27.57 151.481 -5.587 27.50 151.218 -5.704 27.50 150.976 -5.819 27.59 150.752 -5.932 27.69 150.316 -6.127 27.61 150.012 -6.224 27.60 149.770 -6.288 27.62 149.251 -6.414 27.83 149.081 -6.466 27.89 148.923 -6.523 27.81 148.780 -6.582 27.52 148.528 -6.701 26.60 148.465 -6.707 27.31 148.342 -6.686 29.64</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>151.543 -5.359 40.00 151.394 -5.426 40.00 151.129 -5.549 40.00 150.890 -5.669 40.00 150.672 -5.782 40.00 150.252 -5.968 40.00 149.956 -6.057 40.00 149.719 -6.118 40.00 149.204 -6.250 40.00 149.035 -6.300 40.00 148.877 -6.348 40.00 148.737 -6.390 40.00 148.506 -6.454 40.00 148.454 -6.463 40.00 148.351 -6.474 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.85859e-05 5.666471e-05 4.604641e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m800-04" name="New Britain, M8 to 8.3, km 280 to 629">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.534 -5.632 11.50 152.276 -5.718 11.50 151.938 -5.861 11.50 151.688 -5.972 11.50 151.435 -6.077 11.50 151.185 -6.182 11.50 150.946 -6.296 11.50 150.474 -6.512 11.50 150.147 -6.627 11.50 149.892 -6.696 11.50 149.629 -6.753 11.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.498 -5.393 17.71 152.213 -5.489 17.68 151.844 -5.650 17.63 151.579 -5.769 17.58 151.320 -5.880 17.56 151.075 -5.990 17.61 150.843 -6.104 17.73 150.391 -6.309 17.74 150.076 -6.415 17.75 149.828 -6.481 17.74 149.566 -6.541 17.80</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.467 -5.178 27.82 152.156 -5.283 27.72 151.760 -5.462 27.64 151.481 -5.587 27.50 151.218 -5.704 27.50 150.976 -5.819 27.59 150.752 -5.932 27.69 150.316 -6.127 27.61 150.012 -6.224 27.60 149.770 -6.288 27.62 149.510 -6.351 27.73</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.439 -4.984 40.00 152.105 -5.100 40.00 151.685 -5.295 40.00 151.394 -5.426 40.00 151.129 -5.549 40.00 150.890 -5.669 40.00 150.672 -5.782 40.00 150.252 -5.968 40.00 149.956 -6.057 40.00 149.719 -6.118 40.00 149.461 -6.184 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>5.28273e-05 4.362421e-05 3.543208e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m800-05" name="New Britain, M8 to 8.3, km 379 to 690">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.084 -5.629 11.50 152.813 -5.592 11.50 152.631 -5.609 11.50 152.540 -5.630 11.50 152.276 -5.718 11.50 151.938 -5.861 11.50 151.688 -5.972 11.50 151.435 -6.077 11.50 151.185 -6.182 11.50 150.946 -6.296 11.50 150.470 -6.513 11.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.085 -5.389 17.69 152.804 -5.354 17.84 152.606 -5.370 17.76 152.506 -5.391 17.71 152.213 -5.489 17.68 151.844 -5.650 17.63 151.579 -5.769 17.58 151.320 -5.880 17.56 151.075 -5.990 17.61 150.843 -6.104 17.73 150.387 -6.310 17.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.086 -5.173 28.00 152.795 -5.140 28.08 152.583 -5.154 27.91 152.475 -5.175 27.83 152.156 -5.283 27.72 151.760 -5.462 27.64 151.481 -5.587 27.50 151.218 -5.704 27.50 150.976 -5.819 27.59 150.752 -5.932 27.69 150.313 -6.128 27.61</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.087 -4.977 40.00 152.787 -4.947 40.00 152.563 -4.960 40.00 152.447 -4.981 40.00 152.105 -5.100 40.00 151.685 -5.295 40.00 151.394 -5.426 40.00 151.129 -5.549 40.00 150.890 -5.669 40.00 150.672 -5.782 40.00 150.248 -5.969 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.00275579 0.002275012 0.001847615</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m830-01" name="New Britain, M8.3 to 8.5, km 0 to 573">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.047 -5.815 11.50 151.938 -5.861 11.50 151.688 -5.972 11.50 151.435 -6.077 11.50 151.185 -6.182 11.50 150.946 -6.296 11.50 150.474 -6.512 11.50 150.147 -6.627 11.50 149.892 -6.696 11.50 149.365 -6.810 11.50 149.194 -6.865 11.50 149.033 -6.940 11.50 148.882 -7.037 11.50 148.578 -7.279 11.50 148.490 -7.271 12.59 148.321 -7.165 16.51 148.162 -7.095 20.98 148.079 -7.091 23.15 148.008 -7.021 25.04 147.942 -6.939 26.57 147.872 -6.881 27.78 147.809 -6.805 28.80 147.725 -6.797 29.79 147.651 -6.748 30.79 147.574 -6.710 31.50 147.479 -6.714 31.57 147.391 -6.698 31.24</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.963 -5.598 17.65 151.844 -5.650 17.63 151.579 -5.769 17.58 151.320 -5.880 17.56 151.075 -5.990 17.61 150.843 -6.104 17.73 150.391 -6.309 17.74 150.076 -6.415 17.75 149.828 -6.481 17.74 149.305 -6.601 17.85 149.134 -6.654 17.86 148.975 -6.720 17.73 148.828 -6.798 17.50 148.552 -6.979 17.00 148.477 -6.978 18.11 148.332 -6.918 21.84 148.189 -6.879 24.99 148.114 -6.879 25.83 148.046 -6.834 27.51 147.982 -6.772 28.73 147.917 -6.712 29.23 147.848 -6.670 30.75 147.772 -6.647 31.02 147.694 -6.621 32.47 147.620 -6.576 32.73 147.527 -6.578 32.72 147.436 -6.572 32.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.888 -5.404 27.67 151.760 -5.462 27.64 151.481 -5.587 27.50 151.218 -5.704 27.50 150.976 -5.819 27.59 150.752 -5.932 27.69 150.316 -6.127 27.61 150.012 -6.224 27.60 149.770 -6.288 27.62 149.251 -6.414 27.83 149.081 -6.466 27.89 148.923 -6.523 27.81 148.780 -6.582 27.52 148.528 -6.701 26.60 148.465 -6.707 27.31 148.342 -6.686 29.64 148.216 -6.674 31.26 148.148 -6.676 31.58 148.082 -6.656 32.59 148.019 -6.612 33.34 147.959 -6.555 33.50 147.886 -6.539 34.44 147.815 -6.506 34.14 147.734 -6.499 34.84 147.664 -6.447 34.60 147.573 -6.448 34.52 147.479 -6.449 34.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>151.821 -5.232 40.00 151.685 -5.295 40.00 151.394 -5.426 40.00 151.129 -5.549 40.00 150.890 -5.669 40.00 150.672 -5.782 40.00 150.252 -5.968 40.00 149.956 -6.057 40.00 149.719 -6.118 40.00 149.204 -6.250 40.00 149.035 -6.300 40.00 148.877 -6.348 40.00 148.737 -6.390 40.00 148.506 -6.454 40.00 148.454 -6.463 40.00 148.351 -6.474 40.00 148.240 -6.487 40.00 148.179 -6.491 40.00 148.115 -6.494 40.00 148.054 -6.467 40.00 147.997 -6.413 40.00 147.921 -6.420 40.00 147.855 -6.380 40.00 147.769 -6.391 40.00 147.703 -6.333 40.00 147.614 -6.332 40.00 147.518 -6.340 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.001081956 3.854749e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m830-02" name="New Britain, M8.3 to 8.5, km 0 to 690">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.084 -5.629 11.50 152.813 -5.592 11.50 152.631 -5.609 11.50 152.540 -5.630 11.50 152.276 -5.718 11.50 151.938 -5.861 11.50 151.688 -5.972 11.50 151.435 -6.077 11.50 151.185 -6.182 11.50 150.946 -6.296 11.50 150.474 -6.512 11.50 150.147 -6.627 11.50 149.892 -6.696 11.50 149.365 -6.810 11.50 149.194 -6.865 11.50 149.033 -6.940 11.50 148.882 -7.037 11.50 148.578 -7.279 11.50 148.490 -7.271 12.59 148.321 -7.165 16.51 148.162 -7.095 20.98 148.079 -7.091 23.15 148.008 -7.021 25.04 147.942 -6.939 26.57 147.872 -6.881 27.78 147.809 -6.805 28.80 147.725 -6.797 29.79 147.651 -6.748 30.79 147.574 -6.710 31.50 147.479 -6.714 31.57 147.391 -6.698 31.24</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.085 -5.389 17.69 152.804 -5.354 17.84 152.606 -5.370 17.76 152.506 -5.391 17.71 152.213 -5.489 17.68 151.844 -5.650 17.63 151.579 -5.769 17.58 151.320 -5.880 17.56 151.075 -5.990 17.61 150.843 -6.104 17.73 150.391 -6.309 17.74 150.076 -6.415 17.75 149.828 -6.481 17.74 149.305 -6.601 17.85 149.134 -6.654 17.86 148.975 -6.720 17.73 148.828 -6.798 17.50 148.552 -6.979 17.00 148.477 -6.978 18.11 148.332 -6.918 21.84 148.189 -6.879 24.99 148.114 -6.879 25.83 148.046 -6.834 27.51 147.982 -6.772 28.73 147.917 -6.712 29.23 147.848 -6.670 30.75 147.772 -6.647 31.02 147.694 -6.621 32.47 147.620 -6.576 32.73 147.527 -6.578 32.72 147.436 -6.572 32.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.086 -5.173 28.00 152.795 -5.140 28.08 152.583 -5.154 27.91 152.475 -5.175 27.83 152.156 -5.283 27.72 151.760 -5.462 27.64 151.481 -5.587 27.50 151.218 -5.704 27.50 150.976 -5.819 27.59 150.752 -5.932 27.69 150.316 -6.127 27.61 150.012 -6.224 27.60 149.770 -6.288 27.62 149.251 -6.414 27.83 149.081 -6.466 27.89 148.923 -6.523 27.81 148.780 -6.582 27.52 148.528 -6.701 26.60 148.465 -6.707 27.31 148.342 -6.686 29.64 148.216 -6.674 31.26 148.148 -6.676 31.58 148.082 -6.656 32.59 148.019 -6.612 33.34 147.959 -6.555 33.50 147.886 -6.539 34.44 147.815 -6.506 34.14 147.734 -6.499 34.84 147.664 -6.447 34.60 147.573 -6.448 34.52 147.479 -6.449 34.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.087 -4.977 40.00 152.787 -4.947 40.00 152.563 -4.960 40.00 152.447 -4.981 40.00 152.105 -5.100 40.00 151.685 -5.295 40.00 151.394 -5.426 40.00 151.129 -5.549 40.00 150.890 -5.669 40.00 150.672 -5.782 40.00 150.252 -5.968 40.00 149.956 -6.057 40.00 149.719 -6.118 40.00 149.204 -6.250 40.00 149.035 -6.300 40.00 148.877 -6.348 40.00 148.737 -6.390 40.00 148.506 -6.454 40.00 148.454 -6.463 40.00 148.351 -6.474 40.00 148.240 -6.487 40.00 148.179 -6.491 40.00 148.115 -6.494 40.00 148.054 -6.467 40.00 147.997 -6.413 40.00 147.921 -6.420 40.00 147.855 -6.380 40.00 147.769 -6.391 40.00 147.703 -6.333 40.00 147.614 -6.332 40.00 147.518 -6.340 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001550818 9.516418e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m830-03" name="New Britain, M8.3 to 8.5, km 185 to 690">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.084 -5.629 11.50 152.813 -5.592 11.50 152.631 -5.609 11.50 152.540 -5.630 11.50 152.276 -5.718 11.50 151.938 -5.861 11.50 151.688 -5.972 11.50 151.435 -6.077 11.50 151.185 -6.182 11.50 150.946 -6.296 11.50 150.474 -6.512 11.50 150.147 -6.627 11.50 149.892 -6.696 11.50 149.365 -6.810 11.50 149.194 -6.865 11.50 149.033 -6.940 11.50 148.882 -7.037 11.50 148.846 -7.066 11.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.085 -5.389 17.69 152.804 -5.354 17.84 152.606 -5.370 17.76 152.506 -5.391 17.71 152.213 -5.489 17.68 151.844 -5.650 17.63 151.579 -5.769 17.58 151.320 -5.880 17.56 151.075 -5.990 17.61 150.843 -6.104 17.73 150.391 -6.309 17.74 150.076 -6.415 17.75 149.828 -6.481 17.74 149.305 -6.601 17.85 149.134 -6.654 17.86 148.975 -6.720 17.73 148.828 -6.798 17.50 148.796 -6.819 17.44</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.086 -5.173 28.00 152.795 -5.140 28.08 152.583 -5.154 27.91 152.475 -5.175 27.83 152.156 -5.283 27.72 151.760 -5.462 27.64 151.481 -5.587 27.50 151.218 -5.704 27.50 150.976 -5.819 27.59 150.752 -5.932 27.69 150.316 -6.127 27.61 150.012 -6.224 27.60 149.770 -6.288 27.62 149.251 -6.414 27.83 149.081 -6.466 27.89 148.923 -6.523 27.81 148.780 -6.582 27.52 148.750 -6.596 27.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.087 -4.977 40.00 152.787 -4.947 40.00 152.563 -4.960 40.00 152.447 -4.981 40.00 152.105 -5.100 40.00 151.685 -5.295 40.00 151.394 -5.426 40.00 151.129 -5.549 40.00 150.890 -5.669 40.00 150.672 -5.782 40.00 150.252 -5.968 40.00 149.956 -6.057 40.00 149.719 -6.118 40.00 149.204 -6.250 40.00 149.035 -6.300 40.00 148.877 -6.348 40.00 148.737 -6.390 40.00 148.710 -6.397 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.004480972 0.0002775681</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m850-01" name="New Britain, M8.5 to 8.6, km 0 to 677">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.969 -5.613 11.50 152.813 -5.592 11.50 152.631 -5.609 11.50 152.540 -5.630 11.50 152.276 -5.718 11.50 151.938 -5.861 11.50 151.688 -5.972 11.50 151.435 -6.077 11.50 151.185 -6.182 11.50 150.946 -6.296 11.50 150.474 -6.512 11.50 150.147 -6.627 11.50 149.892 -6.696 11.50 149.365 -6.810 11.50 149.194 -6.865 11.50 149.033 -6.940 11.50 148.882 -7.037 11.50 148.578 -7.279 11.50 148.490 -7.271 12.59 148.321 -7.165 16.51 148.162 -7.095 20.98 148.079 -7.091 23.15 148.008 -7.021 25.04 147.942 -6.939 26.57 147.872 -6.881 27.78 147.809 -6.805 28.80 147.725 -6.797 29.79 147.651 -6.748 30.79 147.574 -6.710 31.50 147.479 -6.714 31.57 147.391 -6.698 31.24</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.966 -5.374 17.75 152.804 -5.354 17.84 152.606 -5.370 17.76 152.506 -5.391 17.71 152.213 -5.489 17.68 151.844 -5.650 17.63 151.579 -5.769 17.58 151.320 -5.880 17.56 151.075 -5.990 17.61 150.843 -6.104 17.73 150.391 -6.309 17.74 150.076 -6.415 17.75 149.828 -6.481 17.74 149.305 -6.601 17.85 149.134 -6.654 17.86 148.975 -6.720 17.73 148.828 -6.798 17.50 148.552 -6.979 17.00 148.477 -6.978 18.11 148.332 -6.918 21.84 148.189 -6.879 24.99 148.114 -6.879 25.83 148.046 -6.834 27.51 147.982 -6.772 28.73 147.917 -6.712 29.23 147.848 -6.670 30.75 147.772 -6.647 31.02 147.694 -6.621 32.47 147.620 -6.576 32.73 147.527 -6.578 32.72 147.436 -6.572 32.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.963 -5.159 28.04 152.795 -5.140 28.08 152.583 -5.154 27.91 152.475 -5.175 27.83 152.156 -5.283 27.72 151.760 -5.462 27.64 151.481 -5.587 27.50 151.218 -5.704 27.50 150.976 -5.819 27.59 150.752 -5.932 27.69 150.316 -6.127 27.61 150.012 -6.224 27.60 149.770 -6.288 27.62 149.251 -6.414 27.83 149.081 -6.466 27.89 148.923 -6.523 27.81 148.780 -6.582 27.52 148.528 -6.701 26.60 148.465 -6.707 27.31 148.342 -6.686 29.64 148.216 -6.674 31.26 148.148 -6.676 31.58 148.082 -6.656 32.59 148.019 -6.612 33.34 147.959 -6.555 33.50 147.886 -6.539 34.44 147.815 -6.506 34.14 147.734 -6.499 34.84 147.664 -6.447 34.60 147.573 -6.448 34.52 147.479 -6.449 34.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.960 -4.964 40.00 152.787 -4.947 40.00 152.563 -4.960 40.00 152.447 -4.981 40.00 152.105 -5.100 40.00 151.685 -5.295 40.00 151.394 -5.426 40.00 151.129 -5.549 40.00 150.890 -5.669 40.00 150.672 -5.782 40.00 150.252 -5.968 40.00 149.956 -6.057 40.00 149.719 -6.118 40.00 149.204 -6.250 40.00 149.035 -6.300 40.00 148.877 -6.348 40.00 148.737 -6.390 40.00 148.506 -6.454 40.00 148.454 -6.463 40.00 148.351 -6.474 40.00 148.240 -6.487 40.00 148.179 -6.491 40.00 148.115 -6.494 40.00 148.054 -6.467 40.00 147.997 -6.413 40.00 147.921 -6.420 40.00 147.855 -6.380 40.00 147.769 -6.391 40.00 147.703 -6.333 40.00 147.614 -6.332 40.00 147.518 -6.340 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.545</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.29732e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m850-02" name="New Britain, M8.5 to 8.6, km 0 to 690">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.084 -5.629 11.50 152.813 -5.592 11.50 152.631 -5.609 11.50 152.540 -5.630 11.50 152.276 -5.718 11.50 151.938 -5.861 11.50 151.688 -5.972 11.50 151.435 -6.077 11.50 151.185 -6.182 11.50 150.946 -6.296 11.50 150.474 -6.512 11.50 150.147 -6.627 11.50 149.892 -6.696 11.50 149.365 -6.810 11.50 149.194 -6.865 11.50 149.033 -6.940 11.50 148.882 -7.037 11.50 148.578 -7.279 11.50 148.490 -7.271 12.59 148.321 -7.165 16.51 148.162 -7.095 20.98 148.079 -7.091 23.15 148.008 -7.021 25.04 147.942 -6.939 26.57 147.872 -6.881 27.78 147.809 -6.805 28.80 147.725 -6.797 29.79 147.651 -6.748 30.79 147.574 -6.710 31.50 147.479 -6.714 31.57 147.391 -6.698 31.24</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.085 -5.389 17.69 152.804 -5.354 17.84 152.606 -5.370 17.76 152.506 -5.391 17.71 152.213 -5.489 17.68 151.844 -5.650 17.63 151.579 -5.769 17.58 151.320 -5.880 17.56 151.075 -5.990 17.61 150.843 -6.104 17.73 150.391 -6.309 17.74 150.076 -6.415 17.75 149.828 -6.481 17.74 149.305 -6.601 17.85 149.134 -6.654 17.86 148.975 -6.720 17.73 148.828 -6.798 17.50 148.552 -6.979 17.00 148.477 -6.978 18.11 148.332 -6.918 21.84 148.189 -6.879 24.99 148.114 -6.879 25.83 148.046 -6.834 27.51 147.982 -6.772 28.73 147.917 -6.712 29.23 147.848 -6.670 30.75 147.772 -6.647 31.02 147.694 -6.621 32.47 147.620 -6.576 32.73 147.527 -6.578 32.72 147.436 -6.572 32.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.086 -5.173 28.00 152.795 -5.140 28.08 152.583 -5.154 27.91 152.475 -5.175 27.83 152.156 -5.283 27.72 151.760 -5.462 27.64 151.481 -5.587 27.50 151.218 -5.704 27.50 150.976 -5.819 27.59 150.752 -5.932 27.69 150.316 -6.127 27.61 150.012 -6.224 27.60 149.770 -6.288 27.62 149.251 -6.414 27.83 149.081 -6.466 27.89 148.923 -6.523 27.81 148.780 -6.582 27.52 148.528 -6.701 26.60 148.465 -6.707 27.31 148.342 -6.686 29.64 148.216 -6.674 31.26 148.148 -6.676 31.58 148.082 -6.656 32.59 148.019 -6.612 33.34 147.959 -6.555 33.50 147.886 -6.539 34.44 147.815 -6.506 34.14 147.734 -6.499 34.84 147.664 -6.447 34.60 147.573 -6.448 34.52 147.479 -6.449 34.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.087 -4.977 40.00 152.787 -4.947 40.00 152.563 -4.960 40.00 152.447 -4.981 40.00 152.105 -5.100 40.00 151.685 -5.295 40.00 151.394 -5.426 40.00 151.129 -5.549 40.00 150.890 -5.669 40.00 150.672 -5.782 40.00 150.252 -5.968 40.00 149.956 -6.057 40.00 149.719 -6.118 40.00 149.204 -6.250 40.00 149.035 -6.300 40.00 148.877 -6.348 40.00 148.737 -6.390 40.00 148.506 -6.454 40.00 148.454 -6.463 40.00 148.351 -6.474 40.00 148.240 -6.487 40.00 148.179 -6.491 40.00 148.115 -6.494 40.00 148.054 -6.467 40.00 147.997 -6.413 40.00 147.921 -6.420 40.00 147.855 -6.380 40.00 147.769 -6.391 40.00 147.703 -6.333 40.00 147.614 -6.332 40.00 147.518 -6.340 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.545</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>2.653866e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m850-03" name="New Britain, M8.5 to 8.6, km 24 to 690">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.084 -5.629 11.50 152.813 -5.592 11.50 152.631 -5.609 11.50 152.540 -5.630 11.50 152.276 -5.718 11.50 151.938 -5.861 11.50 151.688 -5.972 11.50 151.435 -6.077 11.50 151.185 -6.182 11.50 150.946 -6.296 11.50 150.474 -6.512 11.50 150.147 -6.627 11.50 149.892 -6.696 11.50 149.365 -6.810 11.50 149.194 -6.865 11.50 149.033 -6.940 11.50 148.882 -7.037 11.50 148.578 -7.279 11.50 148.490 -7.271 12.59 148.321 -7.165 16.51 148.162 -7.095 20.98 148.079 -7.091 23.15 148.008 -7.021 25.04 147.942 -6.939 26.57 147.872 -6.881 27.78 147.809 -6.805 28.80 147.725 -6.797 29.79 147.651 -6.748 30.79 147.606 -6.726 31.20</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.085 -5.389 17.69 152.804 -5.354 17.84 152.606 -5.370 17.76 152.506 -5.391 17.71 152.213 -5.489 17.68 151.844 -5.650 17.63 151.579 -5.769 17.58 151.320 -5.880 17.56 151.075 -5.990 17.61 150.843 -6.104 17.73 150.391 -6.309 17.74 150.076 -6.415 17.75 149.828 -6.481 17.74 149.305 -6.601 17.85 149.134 -6.654 17.86 148.975 -6.720 17.73 148.828 -6.798 17.50 148.552 -6.979 17.00 148.477 -6.978 18.11 148.332 -6.918 21.84 148.189 -6.879 24.99 148.114 -6.879 25.83 148.046 -6.834 27.51 147.982 -6.772 28.73 147.917 -6.712 29.23 147.848 -6.670 30.75 147.772 -6.647 31.02 147.694 -6.621 32.47 147.651 -6.595 32.62</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.086 -5.173 28.00 152.795 -5.140 28.08 152.583 -5.154 27.91 152.475 -5.175 27.83 152.156 -5.283 27.72 151.760 -5.462 27.64 151.481 -5.587 27.50 151.218 -5.704 27.50 150.976 -5.819 27.59 150.752 -5.932 27.69 150.316 -6.127 27.61 150.012 -6.224 27.60 149.770 -6.288 27.62 149.251 -6.414 27.83 149.081 -6.466 27.89 148.923 -6.523 27.81 148.780 -6.582 27.52 148.528 -6.701 26.60 148.465 -6.707 27.31 148.342 -6.686 29.64 148.216 -6.674 31.26 148.148 -6.676 31.58 148.082 -6.656 32.59 148.019 -6.612 33.34 147.959 -6.555 33.50 147.886 -6.539 34.44 147.815 -6.506 34.14 147.734 -6.499 34.84 147.693 -6.469 34.70</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.087 -4.977 40.00 152.787 -4.947 40.00 152.563 -4.960 40.00 152.447 -4.981 40.00 152.105 -5.100 40.00 151.685 -5.295 40.00 151.394 -5.426 40.00 151.129 -5.549 40.00 150.890 -5.669 40.00 150.672 -5.782 40.00 150.252 -5.968 40.00 149.956 -6.057 40.00 149.719 -6.118 40.00 149.204 -6.250 40.00 149.035 -6.300 40.00 148.877 -6.348 40.00 148.737 -6.390 40.00 148.506 -6.454 40.00 148.454 -6.463 40.00 148.351 -6.474 40.00 148.240 -6.487 40.00 148.179 -6.491 40.00 148.115 -6.494 40.00 148.054 -6.467 40.00 147.997 -6.413 40.00 147.921 -6.420 40.00 147.855 -6.380 40.00 147.769 -6.391 40.00 147.731 -6.357 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.545</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001018333</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="new-britain_new-britain_m860-01" name="New Britain, M8.6 to 8.9, km 0 to 690">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.084 -5.629 11.50 152.813 -5.592 11.50 152.631 -5.609 11.50 152.540 -5.630 11.50 152.276 -5.718 11.50 151.938 -5.861 11.50 151.688 -5.972 11.50 151.435 -6.077 11.50 151.185 -6.182 11.50 150.946 -6.296 11.50 150.474 -6.512 11.50 150.147 -6.627 11.50 149.892 -6.696 11.50 149.365 -6.810 11.50 149.194 -6.865 11.50 149.033 -6.940 11.50 148.882 -7.037 11.50 148.578 -7.279 11.50 148.490 -7.271 12.59 148.321 -7.165 16.51 148.162 -7.095 20.98 148.079 -7.091 23.15 148.008 -7.021 25.04 147.942 -6.939 26.57 147.872 -6.881 27.78 147.809 -6.805 28.80 147.725 -6.797 29.79 147.651 -6.748 30.79 147.574 -6.710 31.50 147.479 -6.714 31.57 147.391 -6.698 31.24</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.085 -5.389 17.69 152.804 -5.354 17.84 152.606 -5.370 17.76 152.506 -5.391 17.71 152.213 -5.489 17.68 151.844 -5.650 17.63 151.579 -5.769 17.58 151.320 -5.880 17.56 151.075 -5.990 17.61 150.843 -6.104 17.73 150.391 -6.309 17.74 150.076 -6.415 17.75 149.828 -6.481 17.74 149.305 -6.601 17.85 149.134 -6.654 17.86 148.975 -6.720 17.73 148.828 -6.798 17.50 148.552 -6.979 17.00 148.477 -6.978 18.11 148.332 -6.918 21.84 148.189 -6.879 24.99 148.114 -6.879 25.83 148.046 -6.834 27.51 147.982 -6.772 28.73 147.917 -6.712 29.23 147.848 -6.670 30.75 147.772 -6.647 31.02 147.694 -6.621 32.47 147.620 -6.576 32.73 147.527 -6.578 32.72 147.436 -6.572 32.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.086 -5.173 28.00 152.795 -5.140 28.08 152.583 -5.154 27.91 152.475 -5.175 27.83 152.156 -5.283 27.72 151.760 -5.462 27.64 151.481 -5.587 27.50 151.218 -5.704 27.50 150.976 -5.819 27.59 150.752 -5.932 27.69 150.316 -6.127 27.61 150.012 -6.224 27.60 149.770 -6.288 27.62 149.251 -6.414 27.83 149.081 -6.466 27.89 148.923 -6.523 27.81 148.780 -6.582 27.52 148.528 -6.701 26.60 148.465 -6.707 27.31 148.342 -6.686 29.64 148.216 -6.674 31.26 148.148 -6.676 31.58 148.082 -6.656 32.59 148.019 -6.612 33.34 147.959 -6.555 33.50 147.886 -6.539 34.44 147.815 -6.506 34.14 147.734 -6.499 34.84 147.664 -6.447 34.60 147.573 -6.448 34.52 147.479 -6.449 34.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.087 -4.977 40.00 152.787 -4.947 40.00 152.563 -4.960 40.00 152.447 -4.981 40.00 152.105 -5.100 40.00 151.685 -5.295 40.00 151.394 -5.426 40.00 151.129 -5.549 40.00 150.890 -5.669 40.00 150.672 -5.782 40.00 150.252 -5.968 40.00 149.956 -6.057 40.00 149.719 -6.118 40.00 149.204 -6.250 40.00 149.035 -6.300 40.00 148.877 -6.348 40.00 148.737 -6.390 40.00 148.506 -6.454 40.00 148.454 -6.463 40.00 148.351 -6.474 40.00 148.240 -6.487 40.00 148.179 -6.491 40.00 148.115 -6.494 40.00 148.054 -6.467 40.00 147.997 -6.413 40.00 147.921 -6.420 40.00 147.855 -6.380 40.00 147.769 -6.391 40.00 147.703 -6.333 40.00 147.614 -6.332 40.00 147.518 -6.340 40.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.65" binWidth="0.1"><occurRates>8.615975e-05 0.0001504887 3.20934e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
